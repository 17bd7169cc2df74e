package org.seqbayes.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkDriverExecutionException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.seqbayes.study.Engine;
import org.seqbayes.study.Job;
import org.seqbayes.study.Outcome;
import org.seqbayes.study.Setting;
import scala.Function1;
import scala.collection.Iterator;
import scala.runtime.BoxedUnit;

/**
 * Runs each setting of a study as one Spark task. A result depends only on its setting, so Spark may repeat a task whose worker
 * was lost. The context must use Java's serializer, which is Spark's default.
 */
public final class SparkEngine implements Engine {
    /** Spark limits the results of one job together, by default to 1 GB, so a job has at most so many settings. */
    private static final int JOB = 1000;

    private final JavaSparkContext context;

    private SparkEngine(JavaSparkContext context) {
        this.context = context;
    }

    /** Returns the engine on a context, which stays the caller's to close. */
    public static SparkEngine of(JavaSparkContext context) {
        return new SparkEngine(context);
    }

    @Override
    public void run(Job job, List<Setting> settings, Consumer<Outcome> listener) {
        for (int first = 0; first < settings.size(); first += JOB) {
            runJob(job, settings.subList(first, Math.min(settings.size(), first + JOB)), listener);
        }
    }

    private void runJob(Job job, List<Setting> settings, Consumer<Outcome> listener) {
        JavaRDD<Outcome> outcomes =
                context.parallelize(settings, settings.size()).map(setting -> Outcome.of(job, setting));
        try {
            // Only Spark's Scala interface hands over each task's result as it ends.
            context.sc()
                    .runJob(
                            outcomes.rdd(),
                            new OnlyElement(),
                            (task, outcome) -> {
                                listener.accept(outcome);
                                return BoxedUnit.UNIT;
                            },
                            outcomes.classTag());
        } catch (Exception e) { // Scala declares none of its checked exceptions.
            if (e instanceof SparkDriverExecutionException && e.getCause() instanceof RuntimeException ofListener) {
                throw ofListener;
            }
            throw new IllegalStateException(
                    "the cluster could not finish the study; what has ended is kept: " + e.getMessage(), e);
        }
    }

    private static final class OnlyElement implements Function1<Iterator<Outcome>, Outcome>, Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public Outcome apply(Iterator<Outcome> partition) {
            return partition.next();
        }
    }
}

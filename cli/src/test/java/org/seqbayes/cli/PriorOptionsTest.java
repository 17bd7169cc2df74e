package org.seqbayes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.seqbayes.allocation.analysis.AllocationAnalysis;
import org.seqbayes.core.Belief;
import org.seqbayes.core.Priors;
import org.seqbayes.core.Statistic;
import org.seqbayes.core.analysis.PosteriorAnalysis;
import org.seqbayes.core.analysis.Prior;
import org.seqbayes.core.analysis.StatisticSource;

class PriorOptionsTest {
    @Test
    void everyAnalysisTakesBothABeliefAndAPrior() {
        List<JavaClass> analyses = new ClassFileImporter()
                .importPackages("org.seqbayes").stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> type.getMethods().stream()
                                .anyMatch(method -> method.getName().equals("withPrior")))
                        .toList();
        assertThat(analyses).hasSizeGreaterThanOrEqualTo(9);
        for (JavaClass analysis : analyses) {
            List<List<Class<?>>> forms = Arrays.stream(analysis.reflect().getMethods())
                    .filter(method -> method.getName().equals("withPrior"))
                    .map(Method::getParameterTypes)
                    .map(Arrays::asList)
                    .toList();
            assertThat(forms).as(analysis.getName()).contains(List.of(Belief.class), List.of(Prior.class));
            if (forms.stream().anyMatch(form -> form.contains(String.class))) {
                assertThat(forms)
                        .as(analysis.getName())
                        .contains(List.of(String.class, Belief.class), List.of(String.class, Prior.class));
            }
        }
    }

    @Test
    void bothFormsGiveTheSameResult() {
        PosteriorAnalysis analysis =
                PosteriorAnalysis.of(StatisticSource.of(Map.of("a", new Statistic(20, 18), "b", new Statistic(5, 1))));
        assertThat(analysis.withPrior(Prior.parse("beta:2,3"))
                        .withPrior("b", Prior.parse("beta:4,1"))
                        .run())
                .isEqualTo(analysis.withPrior(Priors.beta(2, 3))
                        .withPrior("b", Priors.beta(4, 1))
                        .run());
    }

    @Test
    void aDensityIsRefusedWhereOnlyAConjugatePriorWillDo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AllocationAnalysis.create()
                        .withPrior("a", Prior.parse("uniform:1,3"))
                        .withBudget(5)
                        .next())
                .withMessage(
                        "withPrior must be of a conjugate family here, such as inverse-gamma for a mean life, but is uniform (lowest 1, highest 3)");
    }
}

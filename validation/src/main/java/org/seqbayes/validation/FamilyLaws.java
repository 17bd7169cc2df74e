package org.seqbayes.validation;

import java.util.List;
import org.seqbayes.core.LifetimeBelief;
import org.seqbayes.validation.Laws.Law;
import org.seqbayes.validation.Laws.Need;

/** The laws of {@link FamilyContract}, from the most basic, each with what it needs of a family. */
final class FamilyLaws {
    private static final Need<Example> DEFINED =
            new Need<>("an ExponentialFamily", example -> example.definition().isPresent());
    private static final Need<Example> SIMULATED =
            new Need<>("a MultiparameterFamily", example -> example.model.isSimulated());
    private static final Need<Example> INTEGRATED =
            new Need<>("a posterior that is not simulated", example -> !example.model.isSimulated());
    private static final Need<Example> FORMULAS = new Need<>(
            "a belief with its author's formulas, not one derived from a definition",
            example -> !example.model.isDerived());
    private static final Need<Example> OF_THE_MEAN =
            FORMULAS.and(new Need<>("a belief about the mean of one observation", Example::isOfTheMean));
    private static final Need<Example> BY_TOTAL =
            new Need<>("data that reduce to a size and a total", Example::totalSuffices);
    private static final Need<Example> MORE_STATISTICS =
            FORMULAS.and(new Need<>("more statistics than a total", example -> !example.totalSuffices()));
    private static final Need<Example> LINEAR =
            new Need<>("a posterior mean that is linear in the data", Example::isLinear);
    private static final Need<Example> LAW_OF_THE_SUM = new Need<>("an exact law of the sum", Example::hasLawOfTheSum);
    private static final Need<Example> LIFETIMES =
            FORMULAS.and(new Need<>("lifetimes that may be censored", DataLaws::takesCensoredData));
    private static final Need<Example> ONE_PARAMETER =
            new Need<>("a likelihood with one parameter", Example::hasOneParameter);
    private static final Need<Example> REGULAR = new Need<>("an exponential family", LimitTheorems::isRegular);
    private static final Need<Example> IN_REACH =
            new Need<>("a prior that a sample of feasible size outweighs", LargeSample::isFeasible);
    private static final Need<Example> GUARANTEED =
            new Need<>("a likelihood with one parameter, or normal measurements", SelectionTheorems::offersGuarantee);

    static final Laws<Example> ALL = new Laws<>(List.of(
            new Law<>(
                    "empty",
                    "each prior in the ranges can be made and drawn from",
                    example -> Example.across(example.prior)),
            new Law<>("estimand", "the estimand is strictly monotone", DEFINED, DefinitionLaws::monotone),
            new Law<>(
                    "draws",
                    "draws lie in the support and follow the log-partition function",
                    DEFINED,
                    DefinitionLaws::draws),
            new Law<>(
                    "sum", "the law of the sum is that of the draws", DEFINED.and(LAW_OF_THE_SUM), DefinitionLaws::sum),
            new Law<>("empty", "empty data change nothing", UpdateLaws::emptyData),
            new Law<>("empty", "a belief is the prior with its parameters", UpdateLaws::remade),
            new Law<>("order", "batch and sequential updating agree in any order", UpdateLaws::anyOrder),
            new Law<>("summaries", "a total that does not suffice is refused", DataLaws::totals),
            new Law<>("summaries", "a sample or its summary gives what its observations give", DataLaws::summaries),
            new Law<>("calibrated", "the posterior's draws are calibrated", SIMULATED, Calibration::check),
            new Law<>(
                    "closed form",
                    "the closed form is the general posterior",
                    DEFINED.and(FORMULAS),
                    DefinitionLaws::posterior),
            new Law<>("consistent", "moments, tails, quantiles and draws agree", FORMULAS, DistributionLaws::moments),
            new Law<>(
                    "consistent",
                    "moments, tails, quantiles and draws agree",
                    INTEGRATED,
                    DistributionLaws::consistent),
            new Law<>(
                    "martingale",
                    "samples have the stated mean, so that the posterior mean is a martingale",
                    OF_THE_MEAN,
                    UpdateLaws::unbiased),
            new Law<>(
                    "ordered",
                    "posteriors are ordered by likelihood ratio",
                    OF_THE_MEAN.and(BY_TOTAL),
                    UpdateLaws::ordered),
            new Law<>("summaries", "the posterior's moments match quadrature", MORE_STATISTICS, DataLaws::moments),
            new Law<>(
                    "proportional",
                    "the posterior is proportional to prior times likelihood",
                    FORMULAS,
                    UpdateLaws::proportional),
            new Law<>(
                    "proportional",
                    "the posterior is proportional to prior times likelihood",
                    DEFINED,
                    DefinitionLaws::posterior),
            new Law<>(
                    "shrinkage",
                    "the weight r of r/(r + m) is an observation's expected variance over the belief's",
                    OF_THE_MEAN,
                    UpdateLaws::weight),
            new Law<>(
                    "martingale",
                    "the posterior mean is a martingale, linear in the total",
                    LINEAR,
                    UpdateLaws::linear),
            new Law<>(
                    "shrinkage",
                    "the expected posterior variance follows r/(r + m)",
                    FORMULAS.and(LINEAR),
                    UpdateLaws::shrinkage),
            new Law<>("predictive", "the predictive sums to one", FORMULAS, DistributionLaws::predictiveMass),
            new Law<>(
                    "shrinkage",
                    "the predictive has the variance of a future total",
                    OF_THE_MEAN,
                    DistributionLaws::predictiveVariance),
            new Law<>(
                    "marginals",
                    "the predictive is the ratio of marginal likelihoods",
                    FORMULAS.and(BY_TOTAL),
                    UpdateLaws::marginals),
            new Law<>(
                    "marginals",
                    "the predictive is the ratio of marginal likelihoods",
                    MORE_STATISTICS,
                    UpdateLaws::nextObservation),
            new Law<>(
                    "censoring",
                    "failures and total time on test give the censored likelihood, or are refused",
                    LIFETIMES,
                    DataLaws::censored),
            new Law<>(
                    "censoring",
                    "a LifetimeBelief is the inverse gamma of its shape and scale",
                    new Need<>("a LifetimeBelief", example -> example.prior instanceof LifetimeBelief),
                    DataLaws::shapeAndScale),
            new Law<>("bad", "bad values are rejected", UpdateLaws::badParameters),
            new Law<>("bad", "bad values are rejected", FORMULAS, UpdateLaws::badObservations),
            new Law<>("monotone", "selection is monotone in the data", ONE_PARAMETER, SelectionTheorems::monotone),
            new Law<>("converges", "the posterior closes in on the truth", IN_REACH, LimitTheorems::consistent),
            new Law<>(
                    "normal", "the posterior tends to its normal limit", REGULAR.and(IN_REACH), LimitTheorems::normal),
            new Law<>(
                    "efficient",
                    "the three-stage design is efficient to first order",
                    LINEAR.and(IN_REACH),
                    LimitTheorems::efficient),
            new Law<>("guarantee", "the guarantee holds its error rate", GUARANTEED, SelectionTheorems::guarantee)));

    private FamilyLaws() {}
}

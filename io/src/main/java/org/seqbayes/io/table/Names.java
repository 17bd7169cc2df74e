package org.seqbayes.io.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that people give columns, and the words that they put in them, reduced to lower-case letters and digits. */
public enum Names {
    GROUP("group groups groupname groupid component components componentname population"),
    NAME("name"),
    START("start tstart starttime startage entry entrytime entryage tl"),
    STOP("stop tstop stoptime end endtime endage exit exittime exitage"),
    TIME(
            "time times lifetime lifetimes ttf timetofailure failuretime failuretimes failtime survivaltime survtime futime"
                    + " eventtime stateendtime timetofors timefailed hours hour hrs days day cycles minutes mins seconds weeks months years miles km"
                    + " kilometers kilometres kilohours kilocycles"),
    SPAN("t life duration"),
    OTHER_TIME("age distance mileage h"),

    /** Status columns in which true is a failure, in which it is a survivor, and in which it could be either. */
    FAILED(
            "status event failed fail failure delta state dead died death isfailure isfailed eventobserved fs fc fors statefors"),
    SURVIVED("censored suspended suspension survived survivor rightcensored iscensored issuspended"),
    CODED("cens censor censoring censorcode censoringindicator"),

    COUNT(
            "count counts n freq frequency quantity qty units numberinstate numberofunits numberofitems nunits noofunits weights"),
    CAUSES("causes cause candidates candidate candidateset suspects mode failuremode failurecause"),
    UNIT("unit system serial serialnumber sn id unitid systemid machine asset"),

    TRIALS("trials ntrials n total ntotal tests ntests tested units demands attempts runs size samplesize"
            + " exposures visitors visits users impressions sessions views sent"),
    SUCCESSES("successes success nsuccess nsuccesses passes passed pass npass npassed good"
            + " conversions conversion converted clicks click clicked signups purchases"),
    FAILURES("failures failure fails failed fail nfail nfails nfailed nfailures defects defective defectives"),
    OUTCOME("outcome result value observation"),

    SIZE("size n trials tests samplesize measurements observations exposure"),
    TOTAL("total sum"),
    MEAN("mean average avg"),
    VALUE("value values measurement observation reading outcome result x y"),
    EVENTS("events count counts failures defects cases successes"),
    TOTAL_TIME("totaltime totaltimeontest ttt totalhours totaloperatinghours totaltesttime unithours devicehours"),

    PRIOR("prior priors spec"),
    COST("cost costs costpertest costpertrial costperunit costpersample unitcost testcost price"),

    SD("sd stdev stddev std stdevs standarddeviation stddeviation s"),

    SE("se sem stderr stderror standarderror semean"),

    /** The number of a week or a month, which may be a lifetime or a place in the calendar. */
    PERIOD("week month"),
    PERIOD_NUMBER("hour day week month"),
    LAST_LOOK("lastinspected lastinspection lastinspectedtime lastinspectiontime"),

    /** The ends of an interval that holds a failure, the words for no end to it or to a life, and the number of units that were inspected once. */
    FROM("from lower left xl lastgood lastok lastworking"),
    TO("to upper right xr firstbad foundfailed"),
    ONGOING("none open active ongoing inservice inuse current present"),
    RUNNING("running stillrunning ontest ongoing inprogress"),
    INFINITE("inf infinity infinite ∞ +∞ -∞"),
    INSPECTED("inspected ninspected numberinspected unitsinspected examined checked"),

    /** Words in the names of columns that label units, that identify them, and that give the conditions of their test. */
    LABEL("variant version arm treatment treat trt vendor supplier manufacturer lot batch design subsetid subsetid1"),
    IDENTITY("id unit system serial sn machine asset engine vehicle user subject patient pair specimen sample"),
    CONDITION(
            "temp temperature celsius kelvin volt volts voltage kv stress load dose pressure humidity speed rpm sex gender age"
                    + " year site plant line shift position operator technician tester rig chamber station"),

    ROW_LABEL("sample sampleid sampleno specimen item run trial rep replicate"),

    BOOKKEEPING("rownames rowname row index no nr obs unnamed0 note notes comment comments remark remarks date"),
    FAILURE_WORDS(
            "f fail fails failed failure failures event dead died death broken exact uncensored complete repair repaired"
                    + " replacement replaced"),
    SURVIVOR_WORDS("s c suspended suspend suspension susp censored censor cens rightcensored survived survive survivor"
            + " surviving running alive working ok pass passed success removed withdrawn runout end"
            + " p sus nofailure notfailed unfailed stillrunning ontest ongoing inprogress endoftest"),
    TRUE_WORDS("1 t true y yes"),
    FALSE_WORDS("0 f false n no"),
    OTHER_TRUTH_WORDS("ja nein nee nej oui non si sí sim não wahr falsch vrai faux");

    private static final Pattern UNIT_OR_PUNCTUATION = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]");

    private final String words;

    Names(String words) {
        this.words = " " + words + " ";
    }

    /** Reduces a name: "Time (h)" becomes "time". */
    public static String key(String name) {
        return UNIT_OR_PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Reduces a status code; a number keeps its value, so "1.0" is "1" and "-1" is not. */
    public static String code(String cell) {
        String key = NumberText.isNumber(cell) ? cell.replaceFirst("[.,]0+$", "") : key(cell);
        return key.isEmpty() ? cell : key;
    }

    public boolean has(String key) {
        return key.indexOf(' ') < 0 && words.contains(" " + key + " ");
    }

    /** Returns whether a key is in any of these lists. */
    public static boolean isAny(String key, Names... lists) {
        return Arrays.stream(lists).anyMatch(names -> names.has(key));
    }

    /** Returns a name's words in lower case: "isCensored" and "is_censored" have the same two. */
    public static List<String> words(String name) {
        return List.of(name.replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2")
                .toLowerCase(Locale.ROOT)
                .split("\\P{L}+", -1));
    }

    /** Returns whether a name is that of a column that tells units apart, such as "System_ID" or "engine no". */
    public static boolean identifies(String name) {
        List<String> words = words(name).stream()
                .filter(word -> !word.matches("|no|nr|number"))
                .toList();
        return UNIT.has(key(name))
                || (!words.isEmpty() && !LABEL.has(key(name)) && IDENTITY.has(words.get(words.size() - 1)));
    }

    /** Returns whether a name is that of a label, an identity or a condition of the test, which says nothing of a unit's fate. */
    public static boolean describesUnits(String name) {
        return identifies(name)
                || isAny(key(name), LABEL, CONDITION, COST)
                || words(name).stream().anyMatch(CAUSES::has);
    }

    /** Returns whether a code is a word for true or for false. */
    public static boolean isTruth(String code) {
        return TRUE_WORDS.has(code) || FALSE_WORDS.has(code);
    }

    public static boolean isKnown(String name) {
        String key = name.length() > 40 ? "" : key(name);
        return key.length() > 1 && EnumSet.range(GROUP, COST).stream().anyMatch(names -> names.has(key));
    }

    /** Returns whether one of a name's words, in brackets or not, is a word for time, as in "Test hours". */
    public static boolean mentionsTime(String name) {
        return name.length() > 1
                && Arrays.stream(name.toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1))
                        .anyMatch(word -> TIME.has(word) || word.equals("h"));
    }

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null", "-", ".", "*", "–", "—");

    /** Returns whether a cell holds a spreadsheet's error. */
    public static boolean isError(String cell) {
        return cell.startsWith("#") && cell.matches("#(REF!|DIV/0!|VALUE!|NAME\\?|NUM!|NULL!|SPILL!|CALC!)");
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || isError(cell)
                || (cell.length() <= 4
                        && !Character.isDigit(cell.charAt(0))
                        && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }
}

namespace GrammarGen.Host.Profiles;

/// <summary>The tables and columns of the profiles that we write, which are those that [incr tsdb()] expects.</summary>
internal static class Schema
{
    /// <summary>The tables that describe a test suite, and that no parser changes.</summary>
    public static readonly string[] SuiteTables =
        ["item", "analysis", "phenomenon", "parameter", "set", "item-phenomenon", "item-set", "output"];

    // After a column's name, * marks a key, ~ a partial key, # an integer and @ a date. Other columns are strings.
    private static readonly OrderedDictionary<string, string> Outline = new()
    {
        ["item"] = "i-id* i-origin i-register i-format i-difficulty# i-category i-input i-tokens i-gloss "
            + "i-translation i-wf# i-length# i-comment i-author i-date@",
        ["analysis"] = "i-id* a-position a-instance a-category a-function a-domain a-tag a-comment",
        ["phenomenon"] = "p-id* p-name p-supertypes p-presupposition p-interaction p-purpose p-restrictions "
            + "p-comment p-author p-date@",
        ["parameter"] = "ip-id* position attribute value instance pa-comment",
        ["set"] = "s-id* p-id~ s-author s-date@",
        ["item-phenomenon"] = "ip-id* i-id* p-id* ip-author ip-date@",
        ["item-set"] = "i-id~ s-id* polarity#",
        ["run"] = "run-id* run-comment platform protocol# tsdb application environment grammar avms# sorts# "
            + "templates# lexicon# lrules# rules# user host os start@ end@ items# status",
        ["parse"] = "parse-id* run-id* i-id* ninputs# p-input ntokens# p-tokens readings# first# total# tcpu# tgc# "
            + "treal# words# l-stasks# p-ctasks# p-ftasks# p-etasks# p-stasks# aedges# pedges# raedges# rpedges# "
            + "tedges# eedges# ledges# sedges# redges# unifications# copies# conses# symbols# others# gcs# "
            + "i-load# a-load# date@ error comment",
        ["result"] = "parse-id* result-id# time# r-ctasks# r-ftasks# r-etasks# r-stasks# size# r-aedges# "
            + "r-pedges# derivation surface tree mrs flags",
        ["rule"] = "parse-id* rule filtered# executed# successes# actives# passives#",
        ["output"] = "i-id* o-application o-grammar o-ignore o-wf# o-gc# o-derivation o-surface o-tree o-mrs "
            + "o-edges# o-user o-date@",
        ["edge"] = "e-id* parse-id* e-label e-type# e-status# e-start# e-end# e-score e-daughters e-parents "
            + "e-alternates",
        ["tree"] = "parse-id* t-version# t-active* t-confidence# t-author t-start@ t-end@ t-comment",
        ["decision"] = "parse-id* t-version# d-state# d-type# d-key d-value d-start# d-end# d-date@",
        ["preference"] = "parse-id* t-version# result-id#",
        ["update"] = "parse-id* t-version# u-matches# u-mismatches# u-new# u-gin# u-gout# u-pin# u-pout# u-in# u-out#",
        ["fold"] = "f-id* f-train# f-trains f-test# f-tests f-events# f-features# f-environment f-iterations# "
            + "f-etime# f-estimation f-accuracy f-extras f-user f-host f-start@ f-end@ f-comment",
        ["score"] = "parse-id* result-id# score-start# score-end# score-id# learner rank# score",
    };

    public static IEnumerable<string> Tables => Outline.Keys;

    /// <summary>The text of the file <c>relations</c>.</summary>
    public static string Relations => string.Join('\n', Tables.Select(table =>
        $"{table}:\n" + string.Concat(Columns(table).Select(column => $"  {column.Name} {column.Type}\n"))));

    public static Column[] Columns(string table) => Array.ConvertAll(Outline[table].Split(' '), word => word switch
    {
        [.. var name, '*'] => new Column(name, ":integer :key"),
        [.. var name, '~'] => new Column(name, ":integer :key :partial"),
        [.. var name, '#'] => new Column(name, ":integer"),
        [.. var name, '@'] => new Column(name, ":date"),
        _ => new Column(word, ":string"),
    });

    internal readonly record struct Column(string Name, string Type)
    {
        /// <summary>What stands in a field without a value.</summary>
        public string Default => Type.StartsWith(":integer", StringComparison.Ordinal) ? "-1" : "";
    }
}

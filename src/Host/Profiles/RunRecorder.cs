using System.Globalization;
using System.Runtime.InteropServices;

namespace GrammarGen.Host.Profiles;

/// <summary>Fills a new profile with the test suite of an old one, and with the outcomes of a test.</summary>
internal sealed class RunRecorder(ProfileWriter writer)
{
    private const int RunId = 1, TreeVersion = 1;

    private readonly string _start = Now;
    private long _parses;

    private static string Now => DateTime.Now.ToString("d-M-yyyy HH:mm:ss", CultureInfo.InvariantCulture);

    public void CopySuite(Profile source)
    {
        foreach (string table in Schema.SuiteTables.Where(source.Declares))
        {
            foreach (var row in source.Read(table))
            {
                writer.Add(table, row.Fields);
            }
        }
    }

    public void Add(ItemOutcome outcome)
    {
        if (outcome.Result is null)
        {
            return;
        }

        _parses++;
        var id = new Field("parse-id", outcome.Item.Id);
        long readings = outcome.Verdict == Verdict.Unfinished ? -1 : outcome.Readings;
        writer.Add("parse", [
            id, new("run-id", RunId), new("i-id", outcome.Item.Id), new("date", Now),
            .. ParseFields.Of(outcome.Result, readings, outcome.Error?.Message)]);
        foreach (var (number, reading) in outcome.Listed.Index())
        {
            writer.Add("result", [
                id, new("result-id", number), new("derivation", reading.Derivation), new("mrs", reading.Mrs),
                new("flags", ParseFields.Flags(reading))]);
        }

        if (outcome.Item.IsInTreebank)
        {
            writer.Add("tree", [id, new("t-version", TreeVersion), new("t-active", outcome.HasChosenTree ? 1 : -1)]);
        }

        if (outcome.HasChosenTree)
        {
            writer.Add("preference", [id, new("t-version", TreeVersion), new("result-id", 0)]);
        }
    }

    public void Finish(HpsgParser parser, string grammar)
    {
        writer.Add("run", [
            new("run-id", RunId), new("grammar", grammar), new("os", RuntimeInformation.OSDescription),
            new("start", _start), new("end", Now), new("items", _parses), new("status", "complete"),
            .. RunFields.Of(parser)]);
        writer.Commit();
    }
}

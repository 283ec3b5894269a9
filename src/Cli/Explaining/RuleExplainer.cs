using GrammarGen.Host;
using GrammarGen.Host.Commands;
using GrammarGen.Types;

namespace GrammarGen.Cli.Explaining;

/// <summary>Says whether a rule takes some daughters, or two signs unify, and if not, why.</summary>
internal sealed class RuleExplainer(Workbench bench, SignFinder finder, FailureWriter failures, TextWriter output)
{
    private const int MaxAttempts = 5000, MaxResults = 5;

    public void ExplainRule(string name, SignSyntax[] daughters)
    {
        int rule = finder.RequireRule(name);
        if (Apply(rule, daughters, "these daughters") is { } mothers)
        {
            output.WriteLine($"{bench.RuleName(rule)} unifies with these daughters:");
            mothers.Take(MaxResults).ToList().ForEach(mother => output.WriteLine($"  {mother.Outline()}"));
            if (mothers.Count > MaxResults)
            {
                output.WriteLine($"  and {mothers.Count - MaxResults} more");
            }

            WriteConditions(rule, mothers);
        }
    }

    public void ExplainUnification(SignSyntax first, SignSyntax second)
    {
        if (Choose([first, second], prefersTypes: true) is not { } pairs)
        {
            return;
        }

        var attempts = pairs.ConvertAll(pair => bench.Unify(pair[0], pair[1]));
        if (attempts.Find(attempt => attempt.Failure is null)?.Result is { } result)
        {
            output.WriteLine($"{first.Text} and {second.Text} unify, to a '{result.Name}'.");
            return;
        }

        output.WriteLine($"{first.Text} and {second.Text} do not unify.");
        failures.Write(attempts);
        if (attempts is [{ Failure: { Path: "", First: not TypeId.None and var type } } only]
            && bench.Tables.Signature.Features.Width(type) > 0)
        {
            failures.WriteOutlook(only);
        }
    }

    /// <summary>What the parser asks besides unification.</summary>
    private void WriteConditions(int rule, List<Constituent> mothers)
    {
        if (bench.Grammar.Model.Instances.Rules[rule].Parts[0].Affix is { } affix)
        {
            output.WriteLine(
                $"It changes the spelling, so the word must also match a pattern at {affix.Location}, or be an "
                + "irregular form. To test that, explain the inflected word as a sentence.");
        }

        if (bench.Tables.Rules[rule].IsLexical && mothers.TrueForAll(IsPhrase))
        {
            output.WriteLine("But it is a lexical rule, which the parser never applies to a phrase.");
        }

        if (FragmentParser.IsSpanningOnly(bench, rule))
        {
            output.WriteLine("It is one of the spanning-only-rules, and applies only to a whole sentence.");
        }
    }

    private bool IsPhrase(Constituent sign) =>
        (sign.Rule is { } rule && !bench.Tables.Rules[rule].IsLexical) || sign.Daughters.Any(IsPhrase);

    /// <summary>The mothers; null if there are none, once it has been said why.</summary>
    private List<Constituent>? Apply(int rule, SignSyntax[] daughters, string which)
    {
        int arity = bench.Tables.Rules[rule].Arity;
        if (daughters.Length != arity)
        {
            throw new UsageException(
                $"{bench.RuleName(rule)} takes {Wording.Count(arity, "daughter")}, not {daughters.Length}; "
                + "put a daughter of several words in quotes");
        }

        if (Choose(daughters, prefersTypes: false, rule) is not { } choices)
        {
            return null;
        }

        var attempts = choices.ConvertAll(choice => bench.Apply(rule, choice));
        if (attempts.Exists(attempt => attempt.Result is not null))
        {
            return [.. attempts.Select(attempt => attempt.Result).OfType<Constituent>()];
        }

        string tried = attempts.Count == 1 ? ""
            : $", in any of {(attempts.Count == MaxAttempts ? "the first " : "")}{attempts.Count} ways to read them";
        output.WriteLine($"{bench.RuleName(rule)} does not unify with {which}{tried}.");
        failures.Write(attempts);
        return null;
    }

    /// <summary>The ways to take one sign for each argument. Signs that suit the rule alone are taken first.</summary>
    private List<Constituent[]>? Choose(SignSyntax[] arguments, bool prefersTypes, int? rule = null)
    {
        List<Constituent[]> choices = [[]];
        foreach (var (index, argument) in arguments.Index())
        {
            if (Resolve(argument, prefersTypes) is not { } signs)
            {
                return null;
            }

            // A reading that the rule refuses whatever the sisters are would only hide the clash that matters.
            var suited = signs.FindAll(sign => rule is null || bench.Fits(rule.Value, index, sign));
            signs = suited.Count > 0 ? suited : signs;
            var longer = choices.SelectMany(chosen => signs.Select(sign => chosen.Append(sign).ToArray()));
            choices = [.. longer.Take(MaxAttempts)];
        }

        return choices;
    }

    private List<Constituent>? Resolve(SignSyntax sign, bool prefersTypes) => sign switch
    {
        { Kind: SignKind.Quoted } => finder.FindText(sign.Text),
        { Kind: SignKind.Bare } when prefersTypes && finder.FindType(sign.Text) is { } type => [bench.OfType(type)],
        { Kind: SignKind.Bare } => finder.FindBare(sign.Text),
        { Daughters: [] } => [finder.Require(sign.Text)],

        // UDF has the form below an entry, and a root above all.
        { Daughters: [{ Kind: SignKind.Quoted }] } when finder.IsEntry(sign.Text) => [finder.Require(sign.Text)],
        { Daughters: [var top] } when finder.FindRule(sign.Text) is null && finder.IsRoot(sign.Text) =>
            Resolve(top, prefersTypes),
        _ => Apply(finder.RequireRule(sign.Text), sign.Daughters, "its daughters in the derivation that was given"),
    };
}

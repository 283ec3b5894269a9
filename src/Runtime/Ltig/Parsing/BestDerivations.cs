using System.Runtime.CompilerServices;
using GrammarGen.Unpacking;

namespace GrammarGen.Ltig;

/// <summary>
/// Lists a chart's derivations by falling probability, with the lazy search of Huang and Chiang (2005).
/// </summary>
internal sealed class BestDerivations(LtigTables tables, LtigChart chart, IReadOnlyList<LatticeWord> words)
{
    private const int BytesPerCandidate = 100;

    private readonly LtigForest _forest = chart.Forest;
    private readonly Dictionary<int, (List<Candidate> Found, MinHeap<Candidate> Waiting)> _lists = [];

    /// <summary>The derivation of a rank, from 0; null if there are not so many.</summary>
    public (LtigDerivation Tree, double Score)? Find(int rank) =>
        _forest.HasParse && Find(LtigForest.Goal, rank) is { } found
            ? (Build(found.Step.Head, found.HeadRank), found.Score)
            : null;

    private Candidate? Find(int item, int rank)
    {
        if (rank == 0)
        {
            return new Candidate(_forest.Items[item].Best, 0, 0, _forest.Items[item].Inside);
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (found, waiting) = _lists.TryGetValue(item, out var list) ? list : _lists[item] = Begin(item);
        while (found.Count <= rank && waiting.Count > 0)
        {
            // A candidate's successors are no better than it is, so they are sought only when it has been passed.
            var next = waiting.Pop();
            if (next.IsListed)
            {
                Offer(waiting, next.Step, next.HeadRank, next.DependentRank + 1);
                if (next.DependentRank == 0)
                {
                    Offer(waiting, next.Step, next.HeadRank + 1, 0);
                }
            }
            else
            {
                found.Add(next);
                waiting.Push(next with { IsListed = true });
            }
        }

        return rank < found.Count ? found[rank] : null;
    }

    private (List<Candidate>, MinHeap<Candidate>) Begin(int item)
    {
        var best = Find(item, 0)!.Value;
        var waiting = new MinHeap<Candidate>((a, b) => b.Score.CompareTo(a.Score));
        waiting.Push(best with { IsListed = true });
        for (var at = _forest.Items[item].LastStep; at >= 0; at = _forest.Steps[at].Earlier)
        {
            if (_forest.Steps[at].Step != best.Step)
            {
                Offer(waiting, _forest.Steps[at].Step, 0, 0);
            }
        }

        return ([best], waiting);
    }

    private void Offer(MinHeap<Candidate> waiting, Step step, int headRank, int dependentRank)
    {
        chart.Budget.OtherBytes += BytesPerCandidate;
        chart.Budget.Spend();
        if (ScoreOf(step.Head, headRank) + ScoreOf(step.Dependent, dependentRank) + step.Score is { } score)
        {
            waiting.Push(new Candidate(step, headRank, dependentRank, score));
        }
    }

    /// <summary>Null if there are not so many derivations. Where a step names no item, there is one.</summary>
    private double? ScoreOf(int item, int rank)
    {
        if (item < 0)
        {
            return rank == 0 ? 0 : null;
        }

        return Find(item, rank)?.Score;
    }

    private LtigDerivation Build(int item, int rank)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var tree = tables.Trees[chart.States[_forest.Items[item].State].Tree];
        List<Attachment> attached = [];
        while (item >= 0)
        {
            var (step, headRank, dependentRank, _) = Find(item, rank)!.Value;
            if (step.Dependent >= 0)
            {
                var move = chart.States[_forest.Items[step.Head].State].Move;
                attached.Add(new Attachment(
                    move - tables.Templates[tree.Template].FirstMove,
                    tables.LinkAt(step.Link == 0 ? tables.Moves[move].Link : step.Link),
                    Build(step.Dependent, dependentRank)));
            }

            (item, rank) = (step.Head, headRank);
        }

        attached.Reverse();
        var index = _forest.Supertags[~item].Word;
        var word = words[index];
        var entry = (tables.Kind == AnchorKind.Lexical ? word.Label : null)
            ?? tables.Lexicon.EntryOf(tables.Lexicon.Words.IndexOf(word.Key), tree.Anchor);
        return new LtigDerivation(
            tables.TemplateAt(tree.Template), new Derivation(index, entry, 0, word.From, word.To, word.Form), attached);
    }

    private readonly record struct Candidate(Step Step, int HeadRank, int DependentRank, double Score)
    {
        public bool IsListed { get; init; }
    }
}

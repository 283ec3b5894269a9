using GrammarGen.Compiler.Collections;

namespace GrammarGen.Compiler.Tag;

/// <summary>What can stand at some paths: atoms, and features with sorts of their own.</summary>
internal sealed class Sort
{
    private Sort? _mergedInto;

    public NameInterner Atoms { get; } = new();

    public Dictionary<string, Sort> Features { get; } = [];

    public Sort Resolved
    {
        get
        {
            var sort = this;
            while (sort._mergedInto is { } other)
            {
                sort = other;
            }

            return sort;
        }
    }

    /// <summary>The sort at a path. What is not there yet is made.</summary>
    public Sort At(string[] path)
    {
        var sort = Resolved;
        foreach (var feature in path)
        {
            if (!sort.Features.TryGetValue(feature, out var value))
            {
                value = sort.Features[feature] = new Sort();
            }

            sort = value.Resolved;
        }

        return sort;
    }

    public void MergeWith(Sort other)
    {
        var pairs = new Stack<(Sort First, Sort Second)>([(this, other)]);
        while (pairs.Count > 0)
        {
            var pair = pairs.Pop();
            var (first, second) = (pair.First.Resolved, pair.Second.Resolved);
            if (first == second)
            {
                continue;
            }

            second._mergedInto = first;
            foreach (var feature in second.Features)
            {
                // No sort is made here, or a path that is equated with its own start would grow for ever.
                if (first.Features.TryGetValue(feature.Key, out var own))
                {
                    pairs.Push((own, feature.Value));
                }
                else
                {
                    first.Features[feature.Key] = feature.Value;
                }
            }
        }
    }

    /// <summary>Whether all paths end within a depth. A sort that has passed with less is not tried again.</summary>
    public bool IsFinite(int depth, Dictionary<Sort, int> passed)
    {
        if (passed.TryGetValue(this, out var room) && room <= depth)
        {
            return true;
        }

        var isFinite = depth >= 0 && Features.Values.All(value => value.Resolved.IsFinite(depth - 1, passed));
        passed[this] = isFinite ? depth : int.MaxValue;
        return isFinite;
    }
}

namespace GrammarGen.Compiler.Diagnostics;

/// <summary>Finds the name that a misspelt one may stand for.</summary>
internal static class NearNames
{
    /// <summary>The distance takes time in the square of the length.</summary>
    private const int MaxLength = 200;

    /// <summary>A sentence, after a space, that proposes the nearest candidate; empty if none is near.</summary>
    public static string Hint(string name, IEnumerable<string> candidates)
    {
        if (name.Length > MaxLength)
        {
            return "";
        }

        // Near is one edit for every three letters, and at most three.
        var limit = Math.Min(3, (name.Length + 2) / 3) + 1;
        var lower = name.ToLowerInvariant();
        string? best = null;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) >= limit)
            {
                continue;
            }

            var distance = Distance(lower, candidate.ToLowerInvariant());
            if (distance < limit)
            {
                best = candidate;
                limit = distance;
            }
        }

        return best is null ? "" : $" Did you mean '{best}'?";
    }

    /// <summary>Edit distance, with a swap of neighbours as one edit.</summary>
    private static int Distance(string a, string b)
    {
        int[] older = new int[b.Length + 1], old = [.. Enumerable.Range(0, b.Length + 1)], row = new int[b.Length + 1];
        for (var i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(old[j], row[j - 1]) + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, old, row) = (old, row, older);
        }

        return old[b.Length];
    }
}

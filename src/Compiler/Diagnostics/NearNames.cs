namespace GrammarGen.Compiler.Diagnostics;

internal static class NearNames
{
    /// <summary>A sentence that proposes the nearest candidate, with a space before it; empty if none is near.</summary>
    public static string Hint(string name, IEnumerable<string> candidates)
    {
        var (best, limit) = ((string?)null, Math.Min(3, (name.Length + 2) / 3) + 1);
        var lower = name.ToLowerInvariant();
        foreach (var candidate in name.Length > 200 ? [] : candidates)
        {
            if (Math.Abs(candidate.Length - name.Length) < limit
                && Distance(lower, candidate.ToLowerInvariant()) is var distance && distance < limit)
            {
                (best, limit) = (candidate, distance);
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

namespace GrammarGen.Cli.Explaining;

/// <summary>Cuts a sentence into the fewest constituents, and the tokens that are in none.</summary>
internal static class Cover
{
    public static List<Stretch> Of(Fragments fragments)
    {
        while (true)
        {
            // A stretch that turns out to have no constituent is not proposed again.
            var pieces = Propose(fragments);
            if (pieces.TrueForAll(piece => !fragments.MayHave(piece) || fragments.Of(piece).Count > 0))
            {
                return pieces;
            }
        }
    }

    private static List<Stretch> Propose(Fragments fragments)
    {
        var tokens = fragments.Job.MappedTokens.Select(token => new Stretch(token.From, token.To)).ToHashSet();

        // The cost of the best way to each vertex, by what matters most, and where its last piece starts.
        var best = new (int Holes, int Gaps, int Pieces, int Evenness, int From)[fragments.Whole.To + 1];
        for (int to = 1; to < best.Length; to++)
        {
            best[to] = Enumerable.Range(0, to).Min(from =>
            {
                var (stretch, (holes, gaps, pieces, evenness, _)) = (new Stretch(from, to), best[from]);
                int length = to - from;
                return fragments.MayHave(stretch) ? (holes, gaps, pieces + 1, evenness - (length * length), from)
                    : tokens.Contains(stretch) ? (holes, gaps + 1, pieces, evenness, from)
                    : (holes + length, gaps, pieces, evenness, from);
            });
        }

        List<Stretch> cover = [];
        for (int to = best.Length - 1; to > 0; to = best[to].From)
        {
            cover.Insert(0, new Stretch(best[to].From, to));
        }

        return cover;
    }
}

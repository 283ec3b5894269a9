namespace GrammarGen.Tokenization;

/// <summary>
/// A regular expression pre-processor (Dridan and Oepen 2012): it rewrites the input, then cuts it into tokens that
/// know their places in the original. It is thread-safe.
/// </summary>
/// <param name="groups">The modules and numbered groups; the first is the top one. Calls form no cycle.</param>
/// <param name="separator">What stands between tokens.</param>
internal sealed class Repp(ReppRule[][] groups, GrammarRegex separator)
{
    public static Repp Read(BinaryReader reader)
    {
        var groups = new ReppRule[reader.ReadInt32()][];
        for (int g = 0; g < groups.Length; g++)
        {
            groups[g] = new ReppRule[reader.ReadInt32()];
            for (int i = 0; i < groups[g].Length; i++)
            {
                groups[g][i] = ReppRule.Read(reader);
            }
        }

        return new Repp(groups, GrammarRegex.Read(reader));
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(groups.Length);
        foreach (ReppRule[] group in groups)
        {
            writer.Write(group.Length);
            foreach (ReppRule rule in group)
            {
                rule.Write(writer);
            }
        }

        separator.Write(writer);
    }

    /// <exception cref="TimeoutException">A rule, which the message names, ran into a limit.</exception>
    public List<Token> Tokenize(string input, CancellationToken cancellation = default)
    {
        var text = new ReppText(input);
        var limits = new ReppLimits(input.Length, cancellation);
        Run(groups[0], text, limits);
        return text.Split(separator, limits);
    }

    private void Run(ReppRule[] group, ReppText text, ReppLimits limits)
    {
        foreach (ReppRule rule in group)
        {
            switch (rule)
            {
                case ReppRule.Rewrite rewrite:
                    text.Rewrite(rewrite.Pattern, rewrite.Replacement, limits);
                    break;
                case ReppRule.Mask mask:
                    text.Mask(mask.Pattern, limits);
                    break;
                case ReppRule.Call call:
                    Run(call, text, limits);
                    break;
            }
        }
    }

    private void Run(ReppRule.Call call, ReppText text, ReppLimits limits)
    {
        int passes = 0;
        string before;
        do
        {
            limits.CheckPasses(call.Description, ++passes);
            before = text.Text;
            Run(groups[call.Group], text, limits);
        }
        while (call.Iterates && text.Text != before);
    }
}

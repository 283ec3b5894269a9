using GrammarGen.Mrs;

namespace GrammarGen.Host.Semantics;

/// <summary>The parts of an MRS that have a fixed meaning, in the normal form in which formats exchange them.</summary>
internal static class MrsParts
{
    extension(Predication predication)
    {
        /// <summary>The predicate in lower case, without <c>_rel</c>.</summary>
        public string Name => NormalPredicate(predication.Predicate);

        public MrsVariable? Intrinsic => predication.Argument("ARG0")?.Variable;

        public string? Constant => predication.Argument("CARG")?.Constant;

        public bool IsQuantifier => predication.Argument("RSTR") is not null;

        public bool HasSpan => (predication.From, predication.To) != (-1, -1);

        /// <summary>The variable that gives a graph's node its sort and properties. A quantifier has none.</summary>
        public MrsVariable? Described => predication.IsQuantifier ? null : predication.Intrinsic;

        /// <summary>The variable arguments other than the intrinsic one.</summary>
        public IEnumerable<(string Role, MrsVariable Value)> Outgoing => predication.Arguments
            .Where(argument => argument is { Variable: not null, Role: not ("ARG0" or "CARG") })
            .Select(argument => (argument.Role, argument.Variable!));

        public MrsArgument? Argument(string role) => predication.Arguments.FirstOrDefault(a => a.Role == role);
    }

    public static string NormalPredicate(string predicate) =>
        (predicate.EndsWith("_rel", StringComparison.OrdinalIgnoreCase) ? predicate[..^4] : predicate)
            .ToLowerInvariant();

    /// <summary>Each property once, as a VPM can give one twice; names in upper case, values in lower case.</summary>
    public static List<(string Name, string Value)> NormalProperties(this MrsVariable? variable) =>
    [
        .. (variable?.Properties ?? []).GroupBy(property => property.Key.ToUpperInvariant())
            .Select(group => (group.Key, group.Last().Value.ToLowerInvariant())),
    ];
}

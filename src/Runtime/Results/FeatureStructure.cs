using System.Runtime.CompilerServices;
using System.Text;
using GrammarGen.Parsing;
using GrammarGen.Text;
using GrammarGen.Types;
using GrammarGen.Unification;

namespace GrammarGen;

/// <summary>A typed feature structure, fully expanded. Coreferent paths lead to the same object.</summary>
public sealed class FeatureStructure
{
    private readonly List<KeyValuePair<string, FeatureStructure>> _features = [];

    internal FeatureStructure(string type, bool isString = false) => (Type, IsString) = (type, isString);

    /// <summary>The type's name in lower case, or the text of a string.</summary>
    public string Type { get; }

    /// <summary>Whether this is a string.</summary>
    public bool IsString { get; }

    /// <summary>The features, in upper case, and their values.</summary>
    public IReadOnlyList<KeyValuePair<string, FeatureStructure>> Features => _features;

    /// <summary>The value at a path, or null if there is none.</summary>
    /// <param name="path">Features in any case, with dots between them.</param>
    public FeatureStructure? this[string path]
    {
        get
        {
            _ = path ?? throw new ArgumentNullException(nameof(path));
            var node = this;
            foreach (var feature in NormalForm.Of(path).Split('.'))
            {
                node = node?.ValueOf(feature);
            }

            return node;
        }
    }

    /// <summary>The structure as indented TDL.</summary>
    public override string ToString() => LargeStack.IfNeeded(() =>
    {
        Dictionary<FeatureStructure, int> tags = [];
        FindShared([], tags);
        var text = new StringBuilder();
        var tagCount = 0;
        Write(text, tags, ref tagCount, 0);
        return text.ToString();
    });

    /// <summary>Reads nodes of one heap. What they share there, their structures share.</summary>
    /// <param name="roots">The nodes.</param>
    /// <param name="unifier">The heap's.</param>
    /// <param name="deleted">The features to leave out of those nodes themselves.</param>
    internal static FeatureStructure[] Read(IEnumerable<Node> roots, Unifier unifier, FeatureId[] deleted)
    {
        var signature = unifier.Signature;
        Dictionary<nint, FeatureStructure> known = [];
        return [.. roots.Select(root => Read(root, deleted, 0))];

        FeatureStructure Read(Node node, FeatureId[] skipped, int depth)
        {
            Heap.CheckDepth(depth);
            node = unifier.Open(node);
            if (!known.TryGetValue(node.Address, out var structure))
            {
                structure = known[node.Address] = new(unifier.Name(node.Type), signature.Types.IsString(node.Type));
                foreach (var feature in signature.FeaturesOf(node.Type).Except(skipped))
                {
                    var value = Read(node[signature.Features.Slot(feature)], [], depth + 1);
                    structure.Add(signature.Features.Name(feature), value);
                }
            }

            return structure;
        }
    }

    internal void Add(string feature, FeatureStructure value) => _features.Add(new(feature, value));

    private FeatureStructure? ValueOf(string feature) =>
        _features.Find(arc => string.Equals(arc.Key, feature, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>Gives each node with several paths to it the tag 0, which it keeps until it is written.</summary>
    private void FindShared(HashSet<FeatureStructure> seen, Dictionary<FeatureStructure, int> tags)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (seen.Add(this))
        {
            _features.ForEach(arc => arc.Value.FindShared(seen, tags));
        }
        else
        {
            tags[this] = 0;
        }
    }

    private void Write(StringBuilder text, Dictionary<FeatureStructure, int> tags, ref int tagCount, int indent)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (tags.TryGetValue(this, out var tag))
        {
            if (tag > 0)
            {
                text.Append('#').Append(tag);
                return;
            }

            tags[this] = ++tagCount;
            text.Append('#').Append(tagCount).Append(" & ");
        }

        text.Append(IsString ? Quoting.Quote(Type) : Type);
        for (var i = 0; i < _features.Count; i++)
        {
            text.Append(i == 0 ? " &\n" : ",\n").Append(' ', indent + 2).Append(i == 0 ? "[ " : "  ");
            text.Append(_features[i].Key).Append(' ');
            _features[i].Value.Write(text, tags, ref tagCount, indent + 4);
        }

        if (_features.Count > 0)
        {
            text.Append(" ]");
        }
    }
}

using System.Globalization;
using System.Text;
using GrammarGen.Tables;
using GrammarGen.Types;

namespace GrammarGen.Compiler.Types;

/// <summary>Closes an authored hierarchy, numbers its types, and encodes their descendants.</summary>
internal static class HierarchyBuilder
{
    /// <exception cref="GrammarLimitException">The closure is too large.</exception>
    public static TypeHierarchy Build(string[] names, int[][] parents, CancellationToken cancellation)
    {
        var closure = new GlbClosure(parents, cancellation);
        var order = DepthFirstOrder(closure.Children);
        var numbers = Graphs.Inverse(order);
        string[] allNames = [.. names, .. GlbNames(names, closure)];
        var children = order.ConvertAll(type => closure.Children[type].ConvertAll(child => numbers[child]));
        return OfClosed(order.ConvertAll(type => allNames[type]), children, cancellation);
    }

    /// <summary>A hierarchy that has all its meets already. Each type comes before its children.</summary>
    public static TypeHierarchy OfClosed(
        IReadOnlyList<string> names, List<List<int>> children, CancellationToken cancellation)
    {
        var hierarchy = new TypeHierarchy { Names = StringTable.Of(names) };
        hierarchy.StringType = hierarchy.Find(SpecialTypes.String);
        Encode(hierarchy, children, cancellation);
        return hierarchy;
    }

    /// <summary>A type comes as soon as all its parents have, which keeps most descendants together.</summary>
    private static List<int> DepthFirstOrder(List<List<int>> children)
    {
        var waiting = new int[children.Count];
        children.ForEach(row => row.ForEach(child => waiting[child]++));
        List<int> order = [];
        var ready = new Stack<int>([0]);
        while (ready.Count > 0)
        {
            var type = ready.Pop();
            order.Add(type);
            children[type].Sort();
            for (var i = children[type].Count - 1; i >= 0; i--)
            {
                if (--waiting[children[type][i]] == 0)
                {
                    ready.Push(children[type][i]);
                }
            }
        }

        return order;
    }

    /// <summary>A new type is named after its nearest authored supertypes, which edits elsewhere leave alone.</summary>
    private static string[] GlbNames(string[] names, GlbClosure closure)
    {
        var hashes = Array.ConvertAll(names, name => Bits.Hash(Encoding.UTF8.GetBytes(name)));
        ulong[] keys = [.. closure.Supertypes.Select(types => types.Aggregate(0UL, (sum, type) => sum + hashes[type]))];
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        HashSet<string> taken = [.. names];
        var glbNames = new string[keys.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            var number = keys[i] % 1_000_000_000;
            while (!taken.Add(glbNames[order[i]] = "glbtype" + number.ToString(CultureInfo.InvariantCulture)))
            {
                number++;
            }
        }

        return glbNames;
    }

    /// <summary>
    /// From the last type to the first. A child that is among the descendants already is not immediate.
    /// </summary>
    private static void Encode(TypeHierarchy hierarchy, List<List<int>> children, CancellationToken cancellation)
    {
        var vectors = new (int[] Numbers, ulong[] Words)[children.Count];
        var words = new ulong[2 * ((children.Count >> TypeHierarchy.BlockShift) + 1)];
        List<int> blocks = [];
        for (var type = children.Count - 1; type >= 0; type--)
        {
            cancellation.ThrowIfCancellationRequested();
            blocks.Clear();
            blocks.Add(type >> TypeHierarchy.BlockShift);
            words[type >> 6] = 1UL << type;
            children[type].Sort();
            children[type] = children[type].FindAll(AddChild);
            blocks.Sort();
            vectors[type] = ([.. blocks], new ulong[2 * blocks.Count]);
            for (var i = 0; i < blocks.Count; i++)
            {
                Array.Copy(words, 2 * blocks[i], vectors[type].Words, 2 * i, 2);
                Array.Clear(words, 2 * blocks[i], 2);
            }
        }

        hierarchy.Parents = Rows.Of(Graphs.Reversed(children, children.Count));
        hierarchy.BlockNumbers = Rows.Of(vectors.Select(vector => vector.Numbers));
        hierarchy.Blocks = [.. vectors.SelectMany(vector => vector.Words)];

        bool AddChild(int child)
        {
            var isImmediate = (words[child >> 6] & (1UL << child)) == 0;
            for (var i = 0; isImmediate && i < vectors[child].Numbers.Length; i++)
            {
                Add(vectors[child].Numbers[i], vectors[child].Words[2 * i], vectors[child].Words[(2 * i) + 1]);
            }

            return isImmediate;
        }

        void Add(int block, ulong low, ulong high)
        {
            if ((words[2 * block] | words[(2 * block) + 1]) == 0)
            {
                blocks.Add(block);
            }

            words[2 * block] |= low;
            words[(2 * block) + 1] |= high;
        }
    }
}

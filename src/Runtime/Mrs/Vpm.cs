namespace GrammarGen.Mrs;

/// <summary>A forward rule. A value is a type, * (any value, or a copy of it), ! (no value) or [type].</summary>
internal sealed record VpmRule(string[] From, string[] To, bool ByEquality);

/// <summary>The rules that map some paths of a variable to some properties. The first rule that matches wins.</summary>
internal sealed record VpmSection(string[] Paths, string[] Properties, VpmRule[] Rules);

/// <summary>
/// A variable property mapping, from the grammar's own types and paths to the sorts and properties of an MRS. Paths and
/// properties are in upper case, all else in lower case. A subsumption test takes the general type first, and is false
/// for a name that the grammar lacks.
/// </summary>
internal sealed class Vpm(VpmRule[] sorts, VpmSection[] sections)
{
    public bool MapsSorts => sorts.Length > 0;

    public static Vpm Read(BinaryReader reader)
    {
        VpmRule[] sorts = ReadRules(reader);
        var sections = new VpmSection[reader.ReadInt32()];
        for (int i = 0; i < sections.Length; i++)
        {
            sections[i] = new VpmSection(ReadStrings(reader), ReadStrings(reader), ReadRules(reader));
        }

        return new Vpm(sorts, sections);
    }

    public void Write(BinaryWriter writer)
    {
        WriteRules(writer, sorts);
        writer.Write(sections.Length);
        foreach (VpmSection section in sections)
        {
            WriteStrings(writer, section.Paths);
            WriteStrings(writer, section.Properties);
            WriteRules(writer, section.Rules);
        }
    }

    /// <summary>The sort of a variable of some type. A type that no rule maps is its own sort.</summary>
    public string MapSort(string type, Func<string, string, bool> subsumes)
    {
        string?[] values = [type];
        return FirstMatch(sorts, type, values, subsumes) is { } rule ? Output(rule, 0, values) ?? type : type;
    }

    /// <summary>The first type, or *, that is mapped to a sort.</summary>
    public string TypeOfSort(string sort) => Array.Find(sorts, rule => rule.To[0] == sort)?.From[0] ?? sort;

    /// <summary>The properties of a variable, given its type in the grammar. What no rule maps is dropped.</summary>
    public List<KeyValuePair<string, string>> MapProperties(
        string type, IReadOnlyList<KeyValuePair<string, string>> properties, Func<string, string, bool> subsumes)
    {
        var mapped = new List<KeyValuePair<string, string>>();
        foreach (VpmSection section in sections)
        {
            var values = new string?[section.Paths.Length];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = Lookup(properties, section.Paths[i]);
            }

            VpmRule? rule = FirstMatch(section.Rules, type, values, subsumes);
            for (int i = 0; rule != null && i < section.Properties.Length; i++)
            {
                if (Output(rule, i, values) is { } value)
                {
                    mapped.Add(new KeyValuePair<string, string>(section.Properties[i], value));
                }
            }
        }

        return mapped;
    }

    private static string? Lookup(IReadOnlyList<KeyValuePair<string, string>> properties, string path)
    {
        for (int i = 0; i < properties.Count; i++)
        {
            if (properties[i].Key == path)
            {
                return properties[i].Value;
            }
        }

        return null;
    }

    private static VpmRule? FirstMatch(
        VpmRule[] rules, string type, string?[] values, Func<string, string, bool> subsumes)
    {
        foreach (VpmRule rule in rules)
        {
            int i = 0;
            while (i < values.Length && Matches(rule, rule.From[i], values[i]))
            {
                i++;
            }

            if (i == values.Length)
            {
                return rule;
            }
        }

        return null;

        bool Matches(VpmRule rule, string pattern, string? value) => pattern switch
        {
            "*" => value != null,
            "!" => value == null,
            _ when IsTypeTest(pattern) => value == null && subsumes(pattern.Substring(1, pattern.Length - 2), type),
            _ => value != null && (pattern == value || (!rule.ByEquality && subsumes(pattern, value))),
        };
    }

    private static string? Output(VpmRule rule, int index, string?[] values) => rule.To[index] switch
    {
        "*" => values[index],
        "!" => null,
        var value => IsTypeTest(value) ? null : value,
    };

    private static bool IsTypeTest(string value) => value[0] == '[' && value[value.Length - 1] == ']';

    private static VpmRule[] ReadRules(BinaryReader reader)
    {
        var rules = new VpmRule[reader.ReadInt32()];
        for (int i = 0; i < rules.Length; i++)
        {
            rules[i] = new VpmRule(ReadStrings(reader), ReadStrings(reader), reader.ReadBoolean());
        }

        return rules;
    }

    private static void WriteRules(BinaryWriter writer, VpmRule[] rules)
    {
        writer.Write(rules.Length);
        foreach (VpmRule rule in rules)
        {
            WriteStrings(writer, rule.From);
            WriteStrings(writer, rule.To);
            writer.Write(rule.ByEquality);
        }
    }

    private static string[] ReadStrings(BinaryReader reader)
    {
        var strings = new string[reader.ReadInt32()];
        for (int i = 0; i < strings.Length; i++)
        {
            strings[i] = reader.ReadString();
        }

        return strings;
    }

    private static void WriteStrings(BinaryWriter writer, string[] strings)
    {
        writer.Write(strings.Length);
        foreach (string text in strings)
        {
            writer.Write(text);
        }
    }
}

namespace GrammarGen.Tokenization;

/// <summary>A piece of a replacement: literal text, or else the number of a group.</summary>
internal readonly record struct ReplacementPart(string? Literal, int Group);

/// <summary>One line of a REPP file that does something to the text.</summary>
internal abstract class ReppRule
{
    private enum Kind : byte
    {
        Rewrite,
        Mask,
        Call,
    }

    public static ReppRule Read(BinaryReader reader) => (Kind)reader.ReadByte() switch
    {
        Kind.Rewrite => new Rewrite(GrammarRegex.Read(reader), ReadReplacement(reader)),
        Kind.Mask => new Mask(GrammarRegex.Read(reader)),
        Kind.Call => new Call(reader.ReadString(), reader.ReadInt32(), reader.ReadBoolean()),
        _ => throw new InvalidDataException("The tokeniser's tables are damaged."),
    };

    public abstract void Write(BinaryWriter writer);

    private static ReplacementPart[] ReadReplacement(BinaryReader reader)
    {
        var parts = new ReplacementPart[reader.ReadInt32()];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = reader.ReadBoolean() ? new(reader.ReadString(), 0) : new(null, reader.ReadInt32());
        }

        return parts;
    }

    /// <summary>The operator !, which replaces every match.</summary>
    public sealed class Rewrite(GrammarRegex pattern, ReplacementPart[] replacement) : ReppRule
    {
        public GrammarRegex Pattern => pattern;

        public ReplacementPart[] Replacement => replacement;

        public override void Write(BinaryWriter writer)
        {
            writer.Write((byte)Kind.Rewrite);
            pattern.Write(writer);
            writer.Write(replacement.Length);
            foreach (ReplacementPart part in replacement)
            {
                writer.Write(part.Literal != null);
                if (part.Literal != null)
                {
                    writer.Write(part.Literal);
                }
                else
                {
                    writer.Write(part.Group);
                }
            }
        }
    }

    /// <summary>The operator =, which protects every match from later rewrites.</summary>
    public sealed class Mask(GrammarRegex pattern) : ReppRule
    {
        public GrammarRegex Pattern => pattern;

        public override void Write(BinaryWriter writer)
        {
            writer.Write((byte)Kind.Mask);
            pattern.Write(writer);
        }
    }

    /// <summary>The operator >, which runs a module once, or a numbered group until the text stays the same.</summary>
    public sealed class Call(string description, int group, bool iterates) : ReppRule
    {
        public string Description => description;

        public int Group => group;

        public bool Iterates => iterates;

        public override void Write(BinaryWriter writer)
        {
            writer.Write((byte)Kind.Call);
            writer.Write(description);
            writer.Write(group);
            writer.Write(iterates);
        }
    }
}

namespace GrammarGen.Host.Screens;

/// <summary>The roles of text that colour tells apart. Each value is the parameter of its escape sequence.</summary>
internal enum Ink
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Doubtful = 33,
    Name = 35,
    Word = 36,
}

/// <summary>Gives text the terminal's own colours, which suit its background. The default gives none.</summary>
internal readonly record struct Palette(bool HasColour)
{
    public string Paint(Ink ink, string text) =>
        HasColour && ink != Ink.Plain && text is not "" ? $"\e[{(int)ink}m{text}\e[0m" : text;
}

using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GrammarGen.Tests.Support;

/// <summary>An additional file as an editor holds it. Without a text, reading it fails.</summary>
internal sealed class EditorText(string path, string? text, Encoding? encoding = null) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) =>
        SourceText.From(text ?? throw new InvalidOperationException("the editor is on fire"), encoding);
}

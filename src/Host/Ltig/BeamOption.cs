using System.CommandLine;
using GrammarGen.Host.Commands;
using GrammarGen.Ltig;

namespace GrammarGen.Host.Ltig;

/// <summary>The <c>--beam</c> of the commands that parse with an LTIG.</summary>
internal sealed class BeamOption
{
    public Option<double> Option { get; } = Options.Number(
        "--beam", "WIDTH", 1, double.PositiveInfinity,
        FormattableString.Invariant(
            $"An LTIG's beam; Infinity is none. [default: {Beam.ForText}; with entries given, {Beam.ForLabels}]"));

    public LtigParser Apply(Arguments arguments, LtigParser parser) =>
        arguments.GetValue(Option) is > 0 and var width ? parser.WithBeam(width) : parser;
}

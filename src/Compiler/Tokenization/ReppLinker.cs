using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Text;
using GrammarGen.Tokenization;
using static GrammarGen.Compiler.Tokenization.ReppLines;

namespace GrammarGen.Compiler.Tokenization;

/// <summary>Resolves the calls of modules and numbered groups, once all have been read.</summary>
internal sealed class ReppLinker(Dictionary<string, ReppGroup> modules, DiagnosticBag diagnostics)
{
    private const int MaxCallDepth = 64;

    /// <summary>Turns a group's calls into rules, except for those that would recur or nest too deeply.</summary>
    public void Link(ReppGroup group, int depth = 0)
    {
        if (group.Height != null)
        {
            return;
        }

        group.IsBeingLinked = true;
        int height = 0;
        foreach ((int index, SourceText line) in group.Calls)
        {
            if (FindCallee(group, line) is not { } callee)
            {
                continue;
            }

            if (depth < MaxCallDepth)
            {
                Link(callee, depth + 1);
            }

            if (callee.Height is not (int below and < MaxCallDepth))
            {
                Report(DiagnosticRules.NestedTooDeeply, line.Location, $"Calls nest over {MaxCallDepth} deep.");
                continue;
            }

            height = Math.Max(height, below + 1);
            group.Rules[index] = new ReppRule.Call(Describe("call", line), callee.Index, IsNumber(Operand(line)));
        }

        group.IsBeingLinked = false;
        group.Height = height;
    }

    private ReppGroup? FindCallee(ReppGroup caller, SourceText line)
    {
        string name = NormalForm.Of(Operand(line));
        bool isNumbered = IsNumber(name);
        if (!(isNumbered ? caller.Numbered : modules).TryGetValue(name, out ReppGroup? callee) && isNumbered)
        {
            Report(DiagnosticRules.ReppGroup, line.Location, $"This module has no group {name}.");
        }
        else if (callee is { IsBeingLinked: true })
        {
            Report(DiagnosticRules.ReppGroup, line.Location, $"Through this call, '{name}' calls itself.");
            return null;
        }

        return callee;
    }

    private void Report(DiagnosticRule rule, SourceLocation location, string message) =>
        diagnostics.Report(rule, location, location.File, message);
}

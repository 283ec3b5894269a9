using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Tdl;

namespace GrammarGen.Compiler.Analysis;

/// <summary>GG2005: a coreference that its definition or addendum uses once, so that it joins nothing.</summary>
internal static class LoneCoreferences
{
    public static void Report(ModelDefinitions definitions, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        Stack<Term[]> waiting = [];
        List<CoreferenceTerm> tags = [];
        foreach (var definition in definitions.All)
        {
            foreach (var part in definition.Parts)
            {
                cancellation.ThrowIfCancellationRequested();
                tags.Clear();
                waiting.Push(part.Body);
                while (waiting.Count > 0)
                {
                    Visit(waiting.Pop(), waiting, tags);
                }

                if (tags.Count > 0)
                {
                    Report(part, tags, diagnostics);
                }
            }
        }
    }

    private static void Visit(Term[] conjunction, Stack<Term[]> waiting, List<CoreferenceTerm> tags)
    {
        foreach (var term in conjunction)
        {
            switch (term)
            {
                case CoreferenceTerm tag:
                    tags.Add(tag);
                    break;
                case AvmTerm avm:
                    foreach (var attribute in avm.Attributes)
                    {
                        waiting.Push(attribute.Value);
                    }

                    break;
                case ListTerm list:
                    PushAll(list.Items);
                    waiting.Push(list.Tail ?? []);
                    break;
                case DiffListTerm list:
                    PushAll(list.Items);
                    break;
            }
        }

        void PushAll(Term[][] conjunctions)
        {
            foreach (var inner in conjunctions)
            {
                waiting.Push(inner);
            }
        }
    }

    private static void Report(Definition part, List<CoreferenceTerm> tags, DiagnosticBag diagnostics)
    {
        var lone = tags.GroupBy(tag => tag.Name, StringComparer.OrdinalIgnoreCase)
            .Where(uses => uses.Count() == 1)
            .Select(uses => uses.First())
            .OrderBy(tag => (tag.Location.Line, tag.Location.Column));
        foreach (var tag in lone)
        {
            diagnostics.Report(
                DiagnosticRules.LoneCoreference,
                tag.Location,
                part.Name,
                $"#{tag.Name} is used only once in {(part.IsAddendum ? "this addendum to " : "")}'{part.Name}', "
                + "so it joins nothing.");
        }
    }
}

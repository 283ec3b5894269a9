using GrammarGen.Mrs;
using GrammarGen.Parsing;
using GrammarGen.Unpacking;

namespace GrammarGen;

/// <summary>One analysis of a sentence. Each of its views is made when it is first asked for.</summary>
public sealed class Reading
{
    private readonly ParseJob _job;
    private readonly Analysis _analysis;

    internal Reading(ParseJob job, Analysis analysis) => (_job, _analysis) = (job, analysis);

    /// <summary>The rules and lexical entries.</summary>
    public Derivation Derivation => field ??= new DerivationBuilder(_job).Build(_analysis);

    /// <summary>The tree, with the grammar's node labels.</summary>
    public LabelledTree Tree => field ??= Replay((replay, _) => replay.Labelled(Derivation));

    /// <summary>The semantics.</summary>
    public MrsStructure Mrs => field ??= Replay((replay, workspace) => new MrsReader(workspace).Read(replay.Sign));

    /// <summary>The feature structure of the whole sentence.</summary>
    public FeatureStructure Structure => field ??= Replay((replay, workspace) =>
        FeatureStructure.Read([replay.Sign], workspace.Unifier, replay.DeletedFeatures)[0]);

    /// <summary>The sign of each node of the derivation, by its id less 1, as the whole tree constrains it.</summary>
    internal FeatureStructure[] Signs => field ??= Replay((replay, workspace) =>
        FeatureStructure.Read(replay.Signs, workspace.Unifier, replay.DeletedFeatures));

    /// <summary>The name of the first root that the reading satisfies.</summary>
    internal string Root
    {
        get
        {
            var root = 0;
            while (root < _job.Tables.Roots.Count - 1 && !Replay((replay, _) => replay.Satisfies(root)))
            {
                root++;
            }

            return _job.Tables.Roots.Names[root];
        }
    }

    /// <summary>The tree.</summary>
    public override string ToString() => Tree.ToString();

    private T Replay<T>(Func<Replay, Workspace, T> read)
    {
        lock (_job)
        {
            return _job.Run(Phase.Results, workspace => read(new Replay(workspace, _analysis), workspace));
        }
    }
}

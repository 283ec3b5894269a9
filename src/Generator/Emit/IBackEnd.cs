namespace GrammarGen.Generator.Emit;

/// <summary>What differs between formalisms in the generated code. Types are given by their full names.</summary>
internal interface IBackEnd
{
    string Parser { get; }

    /// <summary>What the parser's <c>Parse</c> returns.</summary>
    string Result { get; }

    /// <summary>The class whose <c>CreateParser</c> takes the tables and the routines.</summary>
    string Factory { get; }

    /// <summary>The word for the routines in the name of their file.</summary>
    string RoutinesFile { get; }

    /// <summary>The part of the class <paramref name="hidden"/> that defines <c>Routines()</c>.</summary>
    CodeWriter EmitRoutines(byte[] image, string hidden);
}

using GrammarGen.Compiler;
using GrammarGen.Compiler.Configuration;
using GrammarGen.Compiler.Diagnostics;
using GrammarGen.Compiler.Sources;
using GrammarGen.Tests.Support;

namespace GrammarGen.Tests.Configuration;

public class ConfigTests
{
    [Theory]
    [InlineData("key := SYNSEM LOCAL\n ; comment.\n --+X #| . |# *list*.", "SYNSEM|LOCAL|--+X|*list*")]
    [InlineData("key := ../a.rpp ../b.rpp.; comment", "../a.rpp|../b.rpp")]
    [InlineData("key:=\"A; B.\" \"..\\c\"\n.", "'A; B.'|'..\\c'")]
    [InlineData("key := .", "")]
    [InlineData("key := first. KEY := last.", "last")]
    public void A_setting_is_words_and_strings_up_to_a_full_stop(string text, string values) => Assert.Equal(
        values,
        string.Join("|", Loaded.With(text).Clean().Config.Find("Key")!.Values
            .Select(v => v.IsQuoted ? $"'{v.Text}'" : v.Text)));

    [Fact]
    public void A_path_is_relative_to_the_config_that_has_it()
    {
        GrammarConfig config = Loaded.With(
            ":begin :config. :include \"ace/config.common\". :end :config.",
            ("ace/config.common.tdl", "model := \"..\\data/./x.mem\".")).Clean().Config;
        Assert.Equal("data/x.mem", config.ResolvePath(config.Find("model")!.Values[0]));
    }

    [Theory]
    [InlineData("/a/b/../../../c", "/c")]
    [InlineData(@"C:\a\.\b\..\c", "C:/a/c")]
    [InlineData(@"\\host\share\a", "//host/share/a")]
    [InlineData("a//../../b", "../b")]
    public void Paths_are_normalised(string path, string normal) => Assert.Equal(normal, SourcePath.Normalize(path));

    [Fact]
    public void Tdl_in_the_config_comes_after_the_grammar()
    {
        GrammarSources sources = Loaded.With(
            ":begin :type.\n:include \"mtr\". c := b & [ F.G \":end\" ].\n:end :type.\n"
                + ":begin :instance. d := c. :end :instance. key := value.",
            ("g.tdl", "a := *top*."),
            ("mtr.tdl", "b := a.")).Clean();
        Assert.Equal(
            ["a True g.tdl:1:1", "b True mtr.tdl:1:1", "c True config.tdl:3:17", "d False config.tdl:5:19"],
            sources.Tdl.Definitions.Select(d => $"{d.Name} {d.Environment.IsType} {d.Location}"));
        Assert.Equal("config.tdl:5:43", sources.Config.Find("key")!.Location.ToString());
    }

    [Theory]
    [InlineData("key := value", "GG1011 config.tdl:2:13")]
    [InlineData("key value.", "GG1020 config.tdl:2:1")]
    [InlineData("key := \"value.", "GG1012 config.tdl:2:8")]
    [InlineData(":include other.", "GG1020 config.tdl:2:10")]
    [InlineData(":include \"config\".", "GG1003 config.tdl:2:10")]
    [InlineData(":begin :config.", "GG1013 config.tdl:2:1")]
    [InlineData("grammar-top := g.tdl h.tdl.", "GG1022 config.tdl:2:22")]
    [InlineData("grammar-top := .", "GG1022 config.tdl:2:1")]
    [InlineData("preprocessor := gone.rpp.", "GG1001 config.tdl:2:17")]
    [InlineData("parse-node-labels := gone.", "GG1002 config.tdl:2:22")]
    public void An_error_does_not_cost_the_next_setting(string text, string finding)
    {
        var loaded = Loaded.With(text + "\nnext := yes.");
        Assert.Equal([finding], loaded.Findings);
        Assert.Equal("yes", Assert.Single(loaded.Sources.Config.Find("next")!.Values).Text);
    }

    [Fact]
    public void A_stray_letter_after_the_last_full_stop_is_a_warning()
    {
        var loaded = Loaded.With("model := ../x.mem.s\n");
        Assert.Equal(["GG1021 config.tdl:2:19"], loaded.Findings);
        Assert.Equal("../x.mem", loaded.Sources.Config.Find("model")!.Values[0].Text);
    }

    [Fact]
    public void An_unreadable_config_gives_no_grammar_and_says_why()
    {
        var diagnostics = new DiagnosticBag();
        Assert.Null(GrammarLoader.Load("config.tdl", new LockedFiles(), diagnostics, CancellationToken.None));
        Assert.Contains("locked", Assert.Single(diagnostics.Items).Message);
    }

    [Fact]
    public void Labels_that_the_grammar_includes_too_are_reported_on_once()
    {
        var loaded = Loaded.With(
            "parse-node-labels := \"labels.tdl\".",
            ("g.tdl", ":begin :instance. :include \"labels\". :end :instance."),
            ("labels.tdl", "s := label. broken := . np := label."));
        Assert.Single(loaded.Diagnostics);
        Assert.Equal(["s", "np"], loaded.Sources.Labels.Select(d => d.Name));
        Assert.Equal(["s", "np"], loaded.Names);
    }

    [Fact]
    public void Irregular_forms_come_from_every_table()
    {
        var loaded = Loaded.With(
            "irregular-forms := a.tab b.tab.",
            ("a.tab", "\"\r\n; form RULE stem\r\nate\tPAST  eat ; verb\r\nwent go\r\n\""),
            ("b.tab", "\"\"\nmice PLUR mouse"));
        Assert.Equal(["GG1030 a.tab:4:1"], loaded.Findings);
        Assert.Equal(
            ["a.tab:3:1 ate PAST eat", "b.tab:2:1 mice PLUR mouse"],
            loaded.Sources.IrregularForms.Select(f => $"{f.Location} {f.Form} {f.Rule} {f.Stem}"));
    }

    [Fact]
    public void The_files_of_a_grammar_include_missing_ones_and_not_those_in_comments()
    {
        var files = new MemoryFiles
        {
            ["ace/config.tdl"] = "grammar-top := ../g.tdl. preprocessor := t.rpp. preprocessor-modules := m.rpp.",
            ["g.tdl"] = "; :include \"no\".\n#| :include \"no\". |# :INCLUDE \"gone\".",
            ["ace/t.rpp"] = "<part.rpp",
        };
        Assert.Equal(
            ["ace/config.tdl", "g.tdl", "gone.tdl", "irregs.tab", "ace/t.rpp", "ace/part.rpp", "ace/m.rpp"],
            GrammarLoader.FindFiles("./ace/config.tdl", files));
    }

    private sealed class LockedFiles : ISourceFiles
    {
        public string? Read(string path) => throw new IOException("It is locked.");
    }
}

using System.Globalization;

namespace QHtml.Generators.Tests.Support;

/// <summary>A project's View.qhtml, as its compiled class and as the file that Load reads.</summary>
internal sealed class BothWays : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly QHtmlDocument _loaded;

    public BothWays(TestProject project)
    {
        Build = project.Build().Expect();
        Compiled = Build.Create();
        project.Files.ForEach(file => _folder.Write(file.Path["/app/".Length..], file.Text));
        _loaded = QHtmlDocument.Load(_folder.PathOf("View.qhtml"));
        _loaded.Options = Pixels.BoxOptions;
    }

    public BuildResult Build { get; }

    public QHtmlView Compiled { get; }

    public QHtmlView[] Views => [Compiled, _loaded];

    public string Text
    {
        get
        {
            Assert.Equal(Compiled.PlainText, _loaded.PlainText);
            Assert.DoesNotContain(_loaded.Diagnostics, found => found.Severity != QHtmlSeverity.Hint);
            return Compiled.PlainText;
        }
    }

    public static BothWays Of(string view, params (string Path, string Text)[] files) =>
        new(files.Aggregate(TestProject.Of(view), (project, file) => project.With(file.Path, file.Text)));

    public BothWays Set(string name, object value)
    {
        Compiled.Set(name, value);
        _loaded.SetValue(name, value);
        return this;
    }

    public BothWays In(string uiCulture)
    {
        Compiled.Options = _loaded.Options = Pixels.BoxOptions with { UICulture = CultureInfo.GetCultureInfo(uiCulture) };
        return this;
    }

    public void AssertDrawsAs(string markup)
    {
        Assert.All(Views, view => view.AssertDrawsAs(markup));
        Assert.DoesNotContain(_loaded.Diagnostics, found => found.Severity != QHtmlSeverity.Hint);
    }

    public void Dispose()
    {
        Compiled.Dispose();
        _loaded.Dispose();
        _folder.Dispose();
    }
}

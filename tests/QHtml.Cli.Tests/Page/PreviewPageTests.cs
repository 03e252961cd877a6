namespace QHtml.Cli.Tests.Page;

public sealed class PreviewPageTests
{
    private const string Image = "document.querySelector('img')";

    [Fact]
    public async Task Chromium_follows_saves_and_switches_and_shows_mistakes_as_text()
    {
        using var browser = new Browser(Run.FindOrSkip("chromium"));
        await using var preview = new RunningPreview();
        preview.Save("Card.sample.json", """{ "day": "2025-03-04" }""");
        preview.Save("Card.qhtml", "<param name=Day type=DateTime><div>{Day:d} ab</div>");
        await preview.StartAsync("--culture", "en-US");
        await browser.OpenAsync(preview.Http.BaseAddress.AbsoluteUri);

        Task Size(int width, int height) =>
            browser.WaitForAsync($"{Image}?.naturalWidth === {width} && {Image}.naturalHeight === {height}");
        Task Switch(string name, string value) => browser.EvaluateAsync($$"""
            Object.assign(document.forms[0].{{name}}, { value: '{{value}}' }).dispatchEvent(new Event('input', { bubbles: true }));
            document.forms[0].{{name}}.dispatchEvent(new Event('change'));
            """);
        async Task<string> Text(string script) => (string)await browser.EvaluateAsync(script);

        await Size(66, 15);
        await Switch("culture", "de-DE");
        await Size(78, 15);
        await Switch("width", "70");
        await Size(60, 30);
        await Switch("scale", "2");
        await Size(120, 60);
        await Switch("theme", "dark");
        await browser.WaitForAsync($$"""
            (canvas => (canvas.drawImage({{Image}}, 0, 0), canvas.getImageData(119, 59, 1, 1).data[0] === 0x20))
            (new OffscreenCanvas(120, 60).getContext('2d'))
            """);

        const string Outline = "getComputedStyle(document.querySelector('polygon.box')).stroke";
        Assert.Equal("none", await Text(Outline));
        await browser.EvaluateAsync("document.forms[0].boxes.click()");
        Assert.StartsWith("rgb(", await Text(Outline));

        preview.Save("Card.qhtml", "a\n<u id=injected>b</u><fnot>");
        await browser.WaitForAsync("document.querySelector('.stale .error')");
        await Size(120, 60);
        Assert.EndsWith("Card.qhtml:2:22", await Text("document.querySelector('.error .place').textContent"));
        Assert.StartsWith("<u id=injected>b</u><fnot>\n", await Text("document.querySelector('.error pre').textContent"));
        Assert.Null(await Text("document.getElementById('injected')?.tagName"));

        preview.Save("Card.qhtml", "abc");
        await Size(36, 30);
        preview.Save("More/A&lt;.qhtml", "a");
        await browser.WaitForAsync("document.querySelectorAll('.view')[1]?.innerText.includes('A&lt;.qhtml')");
        File.Delete(preview.Folder.PathOf("Views/Card.qhtml"));
        await browser.WaitForAsync("document.querySelectorAll('.view').length === 1");

        await Switch("culture", "xx-Nowhere");
        await browser.WaitForAsync("document.querySelector('.status').textContent.includes('xx-Nowhere')");
    }
}

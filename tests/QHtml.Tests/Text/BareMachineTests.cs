using QHtml.Text;
using QHtml.Text.Fonts;

namespace QHtml.Tests.Text;

public class BareMachineTests
{
    [Theory]
    [InlineData("SkiaSharp", "libSkiaSharp.so: cannot open shared object file", "Reference the package SkiaSharp.NativeAssets.")]
    [InlineData("HarfBuzzSharp", "libHarfBuzzSharp.so: cannot open shared object file", "Reference the package HarfBuzzSharp.NativeAssets.")]
    [InlineData("SkiaSharp", "libfontconfig.so.1: cannot open shared object file", "apt-get install libfontconfig1")]
    public void A_missing_library_is_named_with_its_mend(string package, string loaderMessage, string mend) =>
        Assert.Contains(mend, NativeLibraries.Advice(package, new TypeInitializationException("SKObject", new DllNotFoundException(loaderMessage))));

    [Fact]
    public void Mismatched_versions_are_named_with_their_mend() =>
        Assert.Contains("at the same version", NativeLibraries.Advice("SkiaSharp", new InvalidOperationException("88.1 is incompatible")));

    // Fontconfig is read once for each process, so this test runs itself again in another.
    [Fact]
    public async Task Without_system_fonts_own_fonts_draw_and_none_is_an_error()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs fontconfig, to hide the system's fonts.");
        if (!OwnProcess.IsThis)
        {
            using var folder = new TempFolder();
            await OwnProcess.RunThisTest(("FONTCONFIG_FILE", folder.Write("no-fonts.conf", "<fontconfig/>")));
            return;
        }

        var request = new FontRequest("monospace", null, 12, 400, false, -1);
        var font = TestFonts.BoxLibrary.Resolve(request);

        Assert.Equal(2 * 6 * 12 * 255, font.Shaped("ab").Ink());
        Assert.Null(TestFonts.BoxLibrary.Resolve(request with { Families = "Verdana, sans-serif" }).MissingFamily);
        Assert.Equal('東', font.Shaped("a東😀").MissingCodePoint);
        var declared = new DeclaredFonts([new("Brand", File.ReadAllBytes(Repository.BoxFontFiles[0]), "The box font")]);
        Assert.Equal(12, FontLibrary.System.Resolve(request with { Families = "Brand", Declared = declared }).Shaped("ab").Width);
        Assert.Contains("fonts-dejavu-core", Assert.Throws<InvalidOperationException>(() => FontLibrary.System.Resolve(request)).Message);
    }
}

using System.Text;
using QHtml.Language.Pictures;
using QHtml.Resources;
using QHtml.Tests.Images.Samples;

namespace QHtml.Tests.Images;

public sealed class SignatureTests
{
    [Theory]
    [InlineData("II*\0\b\0\0\0", "a TIFF picture")]
    [InlineData("MM\0*\0\0\0\b", "a TIFF picture")]
    [InlineData("\0\0\0\u001cftypavif\0\0\0\0avifmif1miaf", "an AVIF picture")]
    [InlineData("\0\0\0\u0018ftypmif1\0\0\0\0mif1avif", "an AVIF picture")]
    [InlineData("\0\0\0\u0018ftypheic\0\0\0\0mif1heic", "a HEIC picture")]
    [InlineData("\0\0\0\u0014ftypisom\0\0\0\0mp41", "a video")]
    [InlineData("\0\0\0\fJXL \r\n", "a JPEG XL picture")]
    [InlineData("%PDF-1.7", "a PDF document")]
    [InlineData("<!DOCTYPE html><svg>", "an HTML page")]
    [InlineData("\u00ef\u00bb\u00bf\n<!-- <svg> --><HTML lang=en>", "an HTML page")]
    [InlineData("<?xml version='1.0'?><Error>Denied</Error>", "an XML or HTML document")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "a Git LFS pointer")]
    [InlineData("MZ\u0090\0", "a program or a DLL")]
    [InlineData("\u001f\u008bnonsense", "a gzip archive")]
    [InlineData("RIFF\0\0\0\0WAVE", "not a picture in a known format")]
    [InlineData("404: Not Found", "not a picture in a known format")]
    [InlineData("<!-- never closed", "not a picture in a known format")]
    [InlineData("", "empty")]
    public void A_file_that_is_no_picture_is_named_for_what_it_is(string bytes, string what)
    {
        var error = Assert.Throws<ContentException>(() => Bytes.Of(bytes).Decode());

        Assert.Equal(ProblemKind.Unreadable, error.Kind);
        Assert.StartsWith("is " + what, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<svg")]
    [InlineData("<?xml version='1.0'?>\n<!-- <html> -->\n<svg:svg xmlns:svg='x'/>")]
    [InlineData("<!DOCTYPE svg [<!ENTITY a '<b>'>]><svg/>")]
    public void SVG_is_told_by_its_root(string text) =>
        Assert.Equal(PictureFormat.Svg, PictureSignature.Of(Encoding.UTF8.GetBytes(text)).Format);

    [Fact]
    public void Without_its_package_an_SVG_says_to_add_it()
    {
        var error = Assert.Throws<ContentException>(() => Bytes.Of("<svg/>").Decode());

        Assert.Equal(ProblemKind.NeedsSvgPackage, error.Kind);
        Assert.Equal("is an SVG picture. Add the package QHtml.Svg to draw it", error.Message);
    }
}

using System.Globalization;

namespace QHtml.Tests.Text;

public class LocaleDirectionTests
{
    [Fact]
    public async Task Without_culture_data_the_name_gives_the_direction()
    {
        if (!OwnProcess.IsThis)
        {
            await OwnProcess.RunThisTest(
                ("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1"), ("DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY", "0"));
            return;
        }

        Assert.All(["ar", "ar-EG", "he-IL", "pa-Arab-PK"], name => Assert.True(IsMirrored(name)));
        Assert.All(["", "en-US", "arn", "sd-Deva"], name => Assert.False(IsMirrored(name)));
    }

    private static bool IsMirrored(string culture)
    {
        var options = Pixels.BoxOptions with { UICulture = new CultureInfo(culture) };
        using var view = Pixels.Parse("<div dir=locale style='width: 60px'><b id=a>a</b></div>", options);
        return view.FindElement("a").Bounds.Left > 0;
    }
}

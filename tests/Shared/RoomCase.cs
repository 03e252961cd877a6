using SkiaSharp;

namespace QHtml.Testing;

/// <summary>Styled markup that follows a host's width, and where its red box lies in a room of 200 and of 100.</summary>
internal sealed record RoomCase(string Markup, SKRectI In200, SKRectI In100)
{
    private const string Red = "height: 10px; background: red";

    public static RoomCase[] All { get; } =
    [
        new($"<div style='width: 100%; {Red}'></div>", SKRectI.Create(0, 0, 200, 10), SKRectI.Create(0, 0, 100, 10)),
        new(
            $"<body leftmargin=4 rightmargin=6><div style='width: 100%; {Red}'></div>",
            SKRectI.Create(4, 0, 190, 10),
            SKRectI.Create(4, 0, 90, 10)),
        new(Row("width: 100%", "flex: 1"), SKRectI.Create(80, 0, 120, 10), SKRectI.Create(80, 0, 20, 10)),
        new(Row("", "width: 80px"), SKRectI.Create(80, 0, 80, 10), SKRectI.Create(50, 0, 50, 10)),
        new(Row("flex-wrap: wrap", "width: 80px"), SKRectI.Create(80, 0, 80, 10), SKRectI.Create(0, 10, 80, 10)),
    ];

    private static string Row(string row, string second) =>
        $"<div style='display: flex; {row}'><div style='width: 80px; height: 10px'></div><div style='{second}; {Red}'></div></div>";
}

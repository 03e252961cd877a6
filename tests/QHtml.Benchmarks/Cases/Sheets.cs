namespace QHtml.Benchmarks;

/// <summary>Rules as a shared sheet has them, for many parts of which one view uses few.</summary>
internal static class Sheets
{
    public const int RulesOfPart = 5;

    public static string OfParts(int parts) => string.Concat(Enumerable.Range(0, parts).Select(part => $$"""
        .part{{part}} { padding: 4px {{part % 9}}px; border: 1px solid #d0d7de; border-radius: 6px }
        .part{{part}} > .title{{part}} { font-weight: 600; color: var(--accent{{part}}, navy) }
        .part{{part}} span { margin-left: 2px }
        .part{{part}}.quiet { --accent{{part}}: gray; opacity: .8 }
        #name{{part}}, .name{{part}}:first-child { background: linear-gradient(white, #f6f8fa) }

        """));

    public static string Part(int part) => $"<div class=part{part}><div class=title{part}>Pump</div><span>running</span></div>";
}

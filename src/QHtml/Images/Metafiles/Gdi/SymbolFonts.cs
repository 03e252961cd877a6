using System.Text;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>The signs that Windows's symbol fonts show for their codes, for machines that lack those fonts.</summary>
internal static class SymbolFonts
{
    // Each table starts at the code 0x20, with 32 codes to a line. A gap is a code for which Unicode has no sign.
    private const int FirstCode = 0x20;
    private const char Gap = '~';

    /// <summary>Where symbol fonts keep their characters in Unicode's private area.</summary>
    private const int PrivateBase = 0xF000;

    private const string Symbol =
        " !∀#∃%&∋()∗+,−./0123456789:;<=>?" +
        "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_" +
        "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼~" +
        "~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~" +
        "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵" +
        "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓" +
        "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪~⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

    private const string MTExtra =
        " ~~`ˆ˜˙~⌣⌢~~~~~~~~~~~~~~~~∼≃⊲≪⊳≫" +
        "≜≙≐∐ƛ~~~~∩℧…⋯⋮⋰⋱∥∵∡∢~∪△□▭▱↗↙⤢↘↖⤡" +
        "‵↦↕⇕○⊙≻∙ℏ~~~ℓ∓~∘≺↽\u20D7\u20D6\u20E1~\u20D1\u20D0⇁~~⏟⎵⏞⎴~" +
        "⇄⥂⥄⇌~~⇀↽⎯~~~~~~~~~~~~~~~~~~~~~~~" +
        "~ℝℤℂℚℕ~⟦⟧";

    // The signs that Unicode 7 took from these four fonts, as Michael Williamson's dingbat-to-unicode lists them.
    private const string Wingdings =
        " 🖉✂✁👓🕭🕮🕯🕿✆🖂🖃📪📫📬📭🗀🗁🗎🗏🗐🗄⌛🖮🖰🖲🖳🖴🖫🖬✇✍" +
        "🖎✌🖏👍👎☜☞☝☟🖐☺😐☹💣🕱🏳🏱✈☼🌢❄🕆✞🕈✠✡☪☯🕉☸♈♉" +
        "♊♋♌♍♎♏♐♑♒♓🙰🙵⚫🔾◼🞏🞐❑❒🞟⧫◆❖⬩⌧⮹⌘🏵🏶🙶🙷▯" +
        "🄋➀➁➂➃➄➅➆➇➈➉🄌➊➋➌➍➎➏➐➑➒➓🙢🙠🙡🙣🙞🙜🙝🙟∙•" +
        "⬝⭘🞆🞈🞊🞋🔿▪🞎🟁🟅★🟋🟏🟓🟑⯐⌖⯎⯏⯑✪✰🕐🕑🕒🕓🕔🕕🕖🕗🕘" +
        "🕙🕚🕛⮰⮱⮲⮳⮴⮵⮶⮷🙪🙫🙕🙔🙗🙖🙐🙑🙒🙓⌫⌦⮘⮚⮙⮛⮈⮊⮉⮋🡨" +
        "🡪🡩🡫🡬🡭🡯🡮🡸🡺🡹🡻🡼🡽🡿🡾⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂🢬🢭🗶✓🗷🗹";

    private const string Wingdings2 =
        " 🖊🖋🖌🖍✄✀🕾🕽🗅🗆🗇🗈🗉🗊🗋🗌🗍📋🗑🗔🖵🖶🖷🖸🖭🖯🖱🖒🖓🖘🖙" +
        "🖚🖛👈👉🖜🖝🖞🖟🖠🖡👆👇🖢🖣🖑🗴🗸🗵☑⮽☒⮾⮿🛇⦸🙱🙴🙲🙳‽🙹🙺" +
        "🙻🙦🙤🙥🙧🙚🙘🙙🙛⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿~" +
        "☉🌕☽☾⸿✝🕇🕜🕝🕞🕟🕠🕡🕢🕣🕤🕥🕦🕧🙨🙩⋅🞄⦁●○🞅🞇🞉⊙⦿🞌" +
        "🞍◾■□🞑🞒🞓🞔▣🞕🞖🞗🞘⬩⬥◇🞚◈🞛🞜🞝🞞⬪⬧◊🞠◖◗⯊⯋⯀⯁" +
        "⬟⯂⬣⬢⯃⯄🞡🞢🞣🞤🞥🞦🞧🞨🞩🞪🞫🞬🞭🞮🞯🞰🞱🞲🞳🞴🞵🞶🞷🞸🞹🞺" +
        "🞻🞼🞽🞾🞿🟀🟂🟄🟆🟉🟊✶🟌🟎🟐🟒✹🟃🟇✯🟍🟔⯌⯍※⁂";

    private const string Wingdings3 =
        " ⭠⭢⭡⭣⭦⭧⭩⭨⭰⭲⭱⭳⭶⭸⭻⭽⭤⭥⭪⭬⭫⭭⭍⮠⮡⮢⮣⮤⮥⮦⮧" +
        "⮐⮑⮒⮓⮀⮃⭾⭿⮄⮆⮅⮇⮏⮍⮎⮌⭮⭯⎋⌤⌃⌥␣⍽⇪⮸🢠🢡🢢🢣🢤🢥" +
        "🢦🢧🢨🢩🢪🢫🡐🡒🡑🡓🡔🡕🡗🡖🡘🡙▲▼△▽◀▶◁▷◣◢◤◥🞀🞂🞁~" +
        "🞃⯅⯆⯇⯈⮜⮞⮝⮟🠐🠒🠑🠓🠔🠖🠕🠗🠘🠚🠙🠛🠜🠞🠝🠟🠀🠂🠁🠃🠄🠆🠅" +
        "🠇🠈🠊🠉🠋🠠🠢🠤🠦🠨🠪🠬🢜🢝🢞🢟🠮🠰🠲🠴🠶🠸🠺🠹🠻🢘🢚🢙🢛🠼🠾🠽" +
        "🠿🡀🡂🡁🡃🡄🡆🡅🡇⮨⮩⮪⮫⮬⮭⮮⮯🡠🡢🡡🡣🡤🡥🡧🡦🡰🡲🡱🡳🡴🡵🡷" +
        "🡶🢀🢂🢁🢃🢄🢅🢇🢆🢐🢒🢑🢓🢔🢖🢕🢗";

    private const string Webdings =
        " 🕷🕸🕲🕶🏆🎖🖇🗨🗩🗰🗱🌶🎗🙾🙼🗕🗖🗗⏴⏵⏶⏷⏪⏩⏮⏭⏸⏹⏺🗚🗳" +
        "🛠🏗🏘🏙🏚🏜🏭🏛🏠🏖🏝🛣🔍🏔👁👂🏞🏕🛤🏟🛳🕬🕫🕨🔈🎔🎕🗬🙽🗭🗪🗫" +
        "⮔✔🚲⬜🛡📦🛱⬛🚑🛈🛩🛰🟈🕴⬤🛥🚔🗘🗙❓🛲🚇🚍⛳⦸⊖🚭🗮⏐🗯🗲~" +
        "🚹🚺🛉🛊🚼👽🏋⛷🏂🏌🏊🏄🏍🏎🚘🗠🛢💰🏷💳👪🗡🗢🗣✯🖄🖅🖃🖆🖹🖺🖻" +
        "🕵🕰🖽🖾📋🗒🗓🕮📚🗞🗟🗃🗂🖼🎭🎜🎘🎙🎧💿🎞📷🎟🎬📽📹📾📻🎚🎛📺💻" +
        "🖥🖦🖧🕹🎮🕻🕼📟🖁🖀🖨🖩🖿🖪🗜🔒🔓🗝📥📤🕳🌣🌤🌥🌦☁🌨🌧🌩🌪🌬🌫" +
        "🌜🌡🛋🛏🍽🍸🛎🛍Ⓟ♿🛆🖈🎓🗤🗥🗦🗧🛪🐿🐦🐟🐕🐈🙬🙮🙭🙯🗺🌍🌏🌎🕊";

    private static readonly Dictionary<string, Rune[]> Tables = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Symbol"] = [.. Symbol.EnumerateRunes()],
        ["MT Extra"] = [.. MTExtra.EnumerateRunes()],
        ["Wingdings"] = [.. Wingdings.EnumerateRunes()],
        ["Wingdings 2"] = [.. Wingdings2.EnumerateRunes()],
        ["Wingdings 3"] = [.. Wingdings3.EnumerateRunes()],
        ["Webdings"] = [.. Webdings.EnumerateRunes()],
    };

    /// <summary>Null for a font that has no table here.</summary>
    public static Rune[]? TableOf(LogFont font) =>
        Tables.GetValueOrDefault(font is { Face: "", Charset: Charsets.Symbol } ? "Symbol" : font.Face.Trim());

    /// <summary>Null where Unicode has no such sign. A character that is no code of the font stands for itself.</summary>
    public static Rune? SignOf(char character, Rune[] table)
    {
        var code = (character & 0xFF00) == PrivateBase ? character - PrivateBase : character;
        if (code > byte.MaxValue)
        {
            return Rune.TryCreate(character, out var itself) ? itself : null;
        }

        var index = Math.Max(0, code - FirstCode);
        return index < table.Length && table[index].Value != Gap ? table[index] : null;
    }
}

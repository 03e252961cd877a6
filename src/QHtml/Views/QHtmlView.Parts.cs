using QHtml.Building;
using SkiaSharp;

namespace QHtml;

// What a host reads from a view: BODY's settings, controls, links, sound and speech.
public abstract partial class QHtmlView
{
    /// <summary>Raised by <see cref="Click(QHtmlLink)"/>, after the link's callback, for nested views' links too.</summary>
    public event EventHandler<QHtmlLinkEventArgs>? LinkClicked;

    /// <summary>BODY's margins. <see cref="Draw(SKCanvas, float, float)"/> and <see cref="Size"/> leave them out.</summary>
    public QHtmlMargins Margins => CurrentLayout.Body.Margins;

    /// <summary>The size of what <see cref="DrawWithMargins"/> draws.</summary>
    public SKSizeI SizeWithMargins => CurrentLayout.SizeWithMargins;

    /// <summary>BODY's FONT.</summary>
    public QHtmlFontRole FontRole => CurrentLayout.Body.FontRole;

    /// <summary>BODY's custom attributes.</summary>
    public QHtmlAttributes BodyAttributes => new(Context.Template.Root, Options.Theme);

    /// <summary>BGSOUND, if the markup has one.</summary>
    public QHtmlSound? Sound => CurrentLayout.Body.Sound;

    /// <summary>The controls that are shown, nested views' too, in the markup's order.</summary>
    public IReadOnlyList<QHtmlControl> Controls => CurrentLayout.Parts.Controls;

    /// <summary>The links that are shown, nested views' too, in the markup's order.</summary>
    public IReadOnlyList<QHtmlLink> Links => CurrentLayout.Parts.Links;

    /// <summary>Each element that has an <c>id</c> and is shown, nested views' too, in the markup's order.</summary>
    public IReadOnlyList<QHtmlElement> Elements => CurrentLayout.Parts.Elements;

    /// <summary>The first element with an <c>id</c>, or null. The view's own come before those of nested views.</summary>
    public QHtmlElement? FindElement(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return Elements.FirstOrDefault(element => element.Id == id && element.View == this)
            ?? Elements.FirstOrDefault(element => element.Id == id);
    }

    /// <summary>The first control with an ID, or null. The view's own come before those of nested views.</summary>
    public QHtmlControl? FindControl(int id) =>
        Controls.FirstOrDefault(control => control.Id == id && control.View == this)
            ?? Controls.FirstOrDefault(control => control.Id == id);

    /// <summary>What is topmost at a point, measured from the view's top left without its margins.</summary>
    public QHtmlHit HitTest(float x, float y) => CurrentLayout.HitTest(x, y);

    /// <summary>Clicks the link at a point. False where there is none.</summary>
    public bool Click(float x, float y)
    {
        var link = HitTest(x, y).Link;
        if (link is not null)
        {
            Click(link);
        }

        return link is not null;
    }

    /// <summary>Calls a link's callback, and raises <see cref="LinkClicked"/> on the view that has the link and on this one.</summary>
    public void Click(QHtmlLink link)
    {
        ArgumentNullException.ThrowIfNull(link);
        if (link.Callback is not null)
        {
            link.Owner.ClickLink(link.Callback, link);
        }

        var clicked = new QHtmlLinkEventArgs(link);
        link.View.LinkClicked?.Invoke(link.View, clicked);
        if (link.View != this)
        {
            LinkClicked?.Invoke(this, clicked);
        }
    }

    /// <summary>The view as a speech engine should read it, on one line.</summary>
    /// <param name="text">Whether the text is included.</param>
    /// <param name="comments">Whether comments are.</param>
    /// <param name="tags">Whether and how speech tags are.</param>
    public string GetSpeechText(bool text = true, bool comments = false, QHtmlSpeechTags tags = QHtmlSpeechTags.None)
    {
        var asides = new List<Aside>();
        return SpeechText.Compose(ReadText(Options, asides), asides, text, comments, tags);
    }
}

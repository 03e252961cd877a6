using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.Skia;
using Avalonia.Threading;
using QHtml.Hosts;

namespace QHtml.Avalonia.Drawing;

/// <summary>Keeps a picture of what a presenter shows, and hands it to the render thread.</summary>
internal sealed class PresenterPainter(Control owner, Presentation presentation)
{
    private Recording? _recording;
    private int _isCheckPosted;

    /// <summary>Records anew if the layout or the transform has changed. Draw callbacks run, so this is not for the render pass.</summary>
    public void Update()
    {
        var shown = presentation.Shown;
        var toPixels = Recording.ToPixelsOf(owner);
        if (_recording is not null && _recording.Shown == shown && _recording.IsMadeFor(toPixels))
        {
            return;
        }

        LetGo();
        if (shown is not null)
        {
            _recording = new Recording(shown, toPixels, new SharedPicture(presentation.Record(toPixels)));
        }
    }

    public void Render(DrawingContext context)
    {
        if (_recording is not null)
        {
            context.Custom(new PictureOperation(_recording, presentation.Origin, owner.Bounds.Size, OnOtherTransform));
            DrawFocusMarks(context, _recording.Shown.Theme);
        }
    }

    public void LetGo()
    {
        _recording?.Picture.Release();
        _recording = null;
        owner.InvalidateVisual();
    }

    // Avalonia does not tell a control that a transform around it has changed, so the render thread is the first to know.
    private void OnOtherTransform()
    {
        if (Interlocked.Exchange(ref _isCheckPosted, 1) == 0)
        {
            owner.Dispatcher.Post(CheckTransform, DispatcherPriority.Background);
        }
    }

    private void CheckTransform()
    {
        Volatile.Write(ref _isCheckPosted, 0);
        Update();
    }

    // Dashes of the text's colour over a line of the window's show on any fill.
    private void DrawFocusMarks(DrawingContext context, QHtmlTheme theme)
    {
        foreach (var area in presentation.Links.FocusMarks())
        {
            var mark = area.ToAvaloniaRect().Deflate(0.5);
            var dashes = new ImmutableDashStyle([2, 1], 0);
            context.DrawRectangle(new ImmutablePen((uint)theme[QHtmlSystemColor.Window]), mark);
            context.DrawRectangle(new ImmutablePen((uint)theme[QHtmlSystemColor.WindowText], dashStyle: dashes), mark);
        }
    }
}

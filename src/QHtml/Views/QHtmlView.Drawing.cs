using QHtml.Painting;
using QHtml.Pipeline;
using QHtml.Saving;
using SkiaSharp;

namespace QHtml;

#pragma warning disable RS0026, RS0027 // These overloads were released together, and no call fits two of them.

// Drawing and saving.
public abstract partial class QHtmlView
{
    /// <summary>Draws the view with its top left at the device pixel nearest a point. The canvas's state is left as it was.</summary>
    public void Draw(SKCanvas canvas, float x = 0, float y = 0)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        var layout = CurrentLayout;
        using var painting = BeginPainting(layout);
        layout.Paint(canvas, x, y, PaintMode.Normal);
    }

    /// <summary>Draws the view disabled, dithered or in one colour.</summary>
    public void Draw(SKCanvas canvas, float x, float y, QHtmlEffect effect)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        var layout = CurrentLayout;
        using var painting = BeginPainting(layout);
        layout.Paint(canvas, x, y, effect);
    }

    /// <summary>Draws the view stretched, as vectors, to fill a rectangle.</summary>
    public void DrawStretched(SKCanvas canvas, SKRect destination, QHtmlEffect effect = default)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        var size = Size;
        if (size.Width > 0 && size.Height > 0 && destination.Width > 0 && destination.Height > 0)
        {
            using var restore = new CanvasLevel(canvas);
            canvas.Save();
            canvas.Translate(destination.Left, destination.Top);
            canvas.Scale(destination.Width / size.Width, destination.Height / size.Height);
            Draw(canvas, 0, 0, effect);
        }
    }

    /// <summary>Draws BODY's background alone over any rectangle, whatever <see cref="QHtmlOptions.Background"/> says.</summary>
    public void DrawBackground(SKCanvas canvas, SKRect bounds)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        CurrentLayout.PaintBackground(canvas, bounds, PaintMode.Normal);
    }

    /// <summary>
    /// Draws the view inside its <see cref="Margins"/>, with BODY's background over them too, as <see cref="Save(string, float)"/>
    /// does. The point is the top left of the margins.
    /// </summary>
    public void DrawWithMargins(SKCanvas canvas, float x = 0, float y = 0)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        var layout = CurrentLayout;
        using var painting = BeginPainting(layout);
        layout.PaintWithMargins(canvas, x, y, PaintMode.Normal);
    }

    /// <summary>Saves the view with its margins. If that fails, a file that was there is left as it was.</summary>
    /// <param name="path">A file that ends in .png, .jpg, .jpeg, .webp, .svg or .pdf.</param>
    /// <param name="scale">Device pixels for each of the view's.</param>
    public void Save(string path, float scale = 1) => Save(path, AtScale(scale));

    /// <summary>Saves the view with its margins. If that fails, a file that was there is left as it was.</summary>
    /// <param name="path">A file that ends in .png, .jpg, .jpeg, .webp, .svg or .pdf.</param>
    /// <param name="options">The scale, the quality and more.</param>
    public void Save(string path, QHtmlSaveOptions options)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using var bytes = new MemoryStream();
        Save(bytes, ViewEncoder.FormatOf(path), options);
        SafeFile.Write(path, bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    /// <summary>Writes the view with its margins to a stream, which stays open. If drawing fails, nothing is written.</summary>
    public void Save(Stream stream, QHtmlImageFormat format = QHtmlImageFormat.Png, float scale = 1) =>
        Save(stream, format, AtScale(scale));

    /// <summary>Writes the view with its margins to a stream, which stays open. If drawing fails, nothing is written.</summary>
    public void Save(Stream stream, QHtmlImageFormat format, QHtmlSaveOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        var layout = CurrentLayout;
        using var painting = BeginPainting(layout);
        ViewEncoder.Encode(new Sheet(layout, Context.Template.Root, options), stream, format);
    }

    private static QHtmlSaveOptions AtScale(float scale) => new() { Scale = QHtmlSaveOptions.CheckedScale(scale, nameof(scale)) };

    /// <summary>Until the result is disposed, draw callbacks read their sizes and options from this layout.</summary>
    internal Use BeginPainting(ViewLayout layout)
    {
        RequireIdle();
        if (_painted is not null)
        {
            throw new InvalidOperationException($"{GetType().Name} is being drawn, so its own callback cannot draw it again.");
        }

        return new Use(this, layout.Options, layout);
    }

    /// <summary>Holds the options and the layout that callbacks see, for as long as a stage runs.</summary>
    internal readonly ref struct Use
    {
        private readonly QHtmlView _view;
        private readonly QHtmlOptions? _earlierOptions;
        private readonly ViewLayout? _earlierPainted;

        public Use(QHtmlView view, QHtmlOptions options, ViewLayout? painted)
        {
            _view = view;
            _earlierOptions = view._optionsInUse;
            _earlierPainted = view._painted;
            view._optionsInUse = options;
            view._painted = painted;
        }

        public void Dispose()
        {
            _view._optionsInUse = _earlierOptions;
            _view._painted = _earlierPainted;
        }
    }
}

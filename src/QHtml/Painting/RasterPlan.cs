using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>One thing that the painter does: it draws a fragment, or a batch of text.</summary>
internal struct Step
{
    /// <summary>Holds all its ink, in the view's coordinates.</summary>
    public SKRect Reach;

    /// <summary>The fragment, or 0 for a batch.</summary>
    public int Fragment;

    public int Batch;

    /// <summary>The fragment's group, less the innermost clips that cut nothing of it.</summary>
    public int Group;

    /// <summary>How much of a fill's top later opaque fills hide.</summary>
    public float Hidden;
}

/// <summary>
/// The quickest way to draw a list of fragments with Skia: text in few blobs, no needless clips, and no hidden fills. Each
/// short cut is taken only where it cannot change the picture. Its buffers serve one layout after another.
/// </summary>
internal sealed class RasterPlan(FragmentList fragments) : IDisposable
{
    /// <summary>Steps are skipped this many at a time where the canvas's clip misses them all.</summary>
    public const int ChunkSize = 16;

    public readonly FragmentList Fragments = fragments;
    public readonly Buffer<Step> Steps = new();
    public readonly TextBatches Text = new(fragments);

    private Buffer<SKRect>? _chunks;
    private Buffer<SKRect>? _layers;
    private ShaderCache? _shaders;
    private PixelSnapper? _snapper;
    private bool _isCurrent;

    /// <summary>Where the links are, for a canvas that can hold them.</summary>
    public PartMap? Parts { get; init; }

    public ShaderCache Shaders => _shaders ??= new ShaderCache();

    /// <summary>Call this when the fragments have been written again.</summary>
    public void Outdate() => _isCurrent = false;

    /// <summary>Call this when a left-to-right run has other glyphs at the same places.</summary>
    public void RenewGlyphs(int run)
    {
        if (_isCurrent)
        {
            Text.Renew(run);
        }
    }

    public void Update()
    {
        if (_isCurrent)
        {
            return;
        }

        Steps.Clear();
        _chunks?.Clear();
        _layers?.Clear();
        _shaders?.Dispose();
        _snapper?.Forget();
        Text.Begin();
        new StepPlanner(Fragments, Steps, Text).Run();
        Text.End();
        _isCurrent = true;
    }

    /// <summary>The reach of each chunk of steps.</summary>
    public ReadOnlySpan<SKRect> Chunks()
    {
        _chunks ??= new Buffer<SKRect>();
        for (var start = _chunks.Count * ChunkSize; start < Steps.Count; start += ChunkSize)
        {
            var reach = Steps[start].Reach;
            foreach (ref readonly var step in Steps.Slice(start, Math.Min(ChunkSize, Steps.Count - start)))
            {
                reach = Ink.Union(reach, step.Reach);
            }

            _chunks.Add() = reach;
        }

        return _chunks.Slice(0);
    }

    /// <summary>The reach of all that lies in a group, in the view's coordinates.</summary>
    public SKRect ReachOf(int group)
    {
        _layers ??= new Buffer<SKRect>();
        if (_layers.Count == 0)
        {
            var reaches = _layers.Add(Fragments.Groups.Count);
            foreach (ref readonly var step in Steps.Slice(0))
            {
                reaches[step.Group] = Ink.Join(reaches[step.Group], step.Reach);
            }

            // A group comes after its parent.
            for (var i = reaches.Length - 1; i > 0; i--)
            {
                var parent = Fragments.Groups[i].Parent;
                reaches[parent] = Ink.Join(reaches[parent], reaches[i]);
            }
        }

        return _layers[group];
    }

    public PixelSnapper SnappedTo(float scaleX, float scaleY) => (_snapper ??= new PixelSnapper(Fragments)).At(scaleX, scaleY);

    public void Dispose()
    {
        _shaders?.Dispose();
        Text.Dispose();
        _isCurrent = false;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using QHtml.Fragments;
using QHtml.Primitives;
using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Text of one colour and group in one band of the view, which is drawn as one blob.</summary>
internal struct Batch
{
    public uint Color;
    public int Group, Band;

    /// <summary>Emoji are kept apart: the paint that gives other glyphs their full ink only slows them.</summary>
    public bool IsColorFont;

    /// <summary>In the group's coordinates.</summary>
    public SKRect Reach;

    public int FirstRun, LastRun;

    /// <summary>Of the fonts, glyphs and positions. A batch that a new layout leaves alone keeps its blob.</summary>
    public ulong Hash;
}

/// <summary>Some of a batch's glyphs, in one face.</summary>
internal struct GlyphRun
{
    public SizedFace Face;
    public int Start, Count;

    /// <summary>The batch's next run, or 0.</summary>
    public int Next;
}

/// <summary>A view's glyphs, merged into as few blobs as colours and groups allow, in bands that a canvas's clip can skip.</summary>
internal sealed class TextBatches(FragmentList fragments) : IDisposable
{
    private const int BandShift = 7;
    private const int BatchesSearched = 16;
    private const int MostMergedFaces = 8;
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    [ThreadStatic]
    private static SKTextBlobBuilder? _builder;

    public readonly Buffer<Batch> Batches = new();
    public readonly WaitingText Waiting = new();

    private readonly Buffer<GlyphRun> _runs = new();
    private readonly Buffer<Home> _homes = new();
    private ushort[] _ids = [];
    private SKPoint[] _points = [];
    private CachedBlob[] _blobs = [];
    private int _glyphCount;
    private int _firstWaiting;

    public ref GlyphRun RunAt(int index) => ref _runs[index];

    public ReadOnlySpan<ushort> IdsOf(in GlyphRun run) => _ids.AsSpan(run.Start, run.Count);

    public ReadOnlySpan<SKPoint> PointsOf(in GlyphRun run) => _points.AsSpan(run.Start, run.Count);

    public void Begin()
    {
        Batches.Clear();
        Waiting.Clear();
        _runs.Clear();
        _runs.Add();
        _homes.Clear();
        _homes.Add(fragments.Runs.Count);
        _glyphCount = 0;
        _firstWaiting = 0;
    }

    public void Add(in Fragment text, int group)
    {
        ref readonly var run = ref fragments.Runs[text.Detail];
        var reach = Ink.Reach(text);
        var index = BatchFor(text.Color, group, BandOf(run.Baseline), run.Face.Face.IsColor, reach);
        ref var batch = ref Batches[index];
        batch.Reach = Ink.Union(batch.Reach, reach);
        Waiting.Add(text.Rect, text.Color);
        MakeRoom(run.GlyphCount);
        _homes[text.Detail].Batch = index;
        _homes[text.Detail].Start = _glyphCount;
        _homes[text.Detail].IsDrawn = true;
        var count = Place(run, text.Rect.Left, ref batch.Hash);
        if (count > 0)
        {
            AddRun(ref batch, run.Face, count);
        }
    }

    /// <summary>Takes a run's glyphs anew, which have other ids at the same places.</summary>
    public void Renew(int runIndex)
    {
        var home = _homes[runIndex];
        if (!home.IsDrawn)
        {
            return;
        }

        ref readonly var run = ref fragments.Runs[runIndex];
        foreach (ref readonly var glyph in fragments.GlyphsOf(run))
        {
            if (glyph.Id != run.SpaceGlyph)
            {
                _ids[home.Start++] = glyph.Id;
            }
        }

        // No later layout may take the new blob for that of the old glyphs.
        Batches[home.Batch].Hash = 0;
        _blobs[home.Batch].Blob?.Dispose();
        _blobs[home.Batch].Blob = null;
    }

    /// <summary>Closes the waiting batches to further text, and gives the first of them.</summary>
    public int TakeWaiting()
    {
        var first = _firstWaiting;
        _firstWaiting = Batches.Count;
        Waiting.Clear();
        return first;
    }

    public void End()
    {
        for (var i = 0; i < _blobs.Length; i++)
        {
            if (i >= Batches.Count || _blobs[i].Hash != Batches[i].Hash)
            {
                _blobs[i].Blob?.Dispose();
                _blobs[i].Blob = null;
            }
        }

        if (_blobs.Length < Batches.Count)
        {
            Array.Resize(ref _blobs, Batches.Items.Length);
        }
    }

    /// <summary>Blobs are made when first drawn, so that text outside the clip costs none. Null for a batch of spaces.</summary>
    public SKTextBlob? BlobOf(int batch)
    {
        ref var cached = ref _blobs[batch];
        if (cached.Blob is null && Batches[batch].FirstRun != 0)
        {
            var builder = _builder ??= new SKTextBlobBuilder();
            AddRunsByFace(builder, Batches[batch].FirstRun);
            cached.Blob = builder.Build();
            cached.Hash = Batches[batch].Hash;
        }

        return cached.Blob;
    }

    public void Dispose()
    {
        Batches.Clear();
        End();
    }

    // The first band is twice as high, so that a tooltip needs no second one.
    private static int BandOf(float baseline) => (int)baseline >> BandShift is var band and not 0 ? band : 1;

    /// <summary>Writes a run's glyphs after the others, as <see cref="PlacedGlyphs"/> places them, and gives how many have ink.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Place(in TextRun run, double pen, ref ulong batchHash)
    {
        var glyphs = fragments.GlyphsOf(run);
        var ids = _ids.AsSpan(_glyphCount, glyphs.Length);
        var points = _points.AsSpan(_glyphCount, glyphs.Length);
        var baseline = run.Baseline;
        var space = run.SpaceGlyph;
        var step = run.IsRightToLeft ? -1 : 1;
        var hash = (batchHash + (ulong)run.Face.Font.Handle) * Multiplier;
        var count = 0;
        for (var i = run.IsRightToLeft ? glyphs.Length - 1 : 0; (uint)i < (uint)glyphs.Length; i += step)
        {
            ref readonly var glyph = ref glyphs[i];
            var x = (float)pen + glyph.OffsetX;
            var y = baseline + glyph.OffsetY;
            pen += glyph.Advance;

            // Skia spends nearly as long on a space as on a letter.
            if (glyph.Id != space)
            {
                var place = BitConverter.SingleToUInt32Bits(x) | ((ulong)BitConverter.SingleToUInt32Bits(y) << 32);
                hash = (BitOperations.RotateLeft(hash, 29) ^ (place ^ (glyph.Id * Multiplier))) * Multiplier;
                ids[count] = glyph.Id;
                points[count].X = x;
                points[count++].Y = y;
            }
        }

        batchHash = hash;
        return count;
    }

    private void MakeRoom(int count)
    {
        if (_ids.Length < _glyphCount + count)
        {
            var needed = Math.Max(fragments.Glyphs.Count, 2 * _glyphCount) + count;
            Array.Resize(ref _ids, needed);
            Array.Resize(ref _points, needed);
        }
    }

    private int BatchFor(uint color, int group, int band, bool isColorFont, SKRect reach)
    {
        // Looking back only so far keeps this linear. A miss merely costs another blob.
        var first = Math.Max(_firstWaiting, Batches.Count - BatchesSearched);
        for (var i = Batches.Count - 1; i >= first; i--)
        {
            ref var known = ref Batches[i];
            if (known.Color == color && known.Band == band && known.Group == group && known.IsColorFont == isColorFont)
            {
                return i;
            }
        }

        Batches.Add() = new Batch { Color = color, Group = group, Band = band, IsColorFont = isColorFont, Reach = reach };
        return Batches.Count - 1;
    }

    private void AddRun(ref Batch batch, SizedFace face, int count)
    {
        ref var last = ref _runs[batch.LastRun];
        if (last.Face == face && last.Start + last.Count == _glyphCount)
        {
            last.Count += count;
        }
        else
        {
            ref var link = ref batch.LastRun == 0 ? ref batch.FirstRun : ref last.Next;
            link = _runs.Count;
            batch.LastRun = _runs.Count;
            _runs.Add() = new GlyphRun { Face = face, Start = _glyphCount, Count = count };
        }

        _glyphCount += count;
    }

    // Skia's cost is mostly for each run, so all the glyphs of one face become one.
    private void AddRunsByFace(SKTextBlobBuilder builder, int firstRun)
    {
        Span<nint> merged = stackalloc nint[MostMergedFaces];
        var mergedCount = 0;
        for (var first = firstRun; first != 0; first = _runs[first].Next)
        {
            var handle = _runs[first].Face.Font.Handle;
            if (merged[..mergedCount].Contains(handle))
            {
                continue;
            }

            if (mergedCount < MostMergedFaces)
            {
                merged[mergedCount++] = handle;
                AddMerged(builder, first, end: 0);
            }
            else
            {
                AddMerged(builder, first, _runs[first].Next);
            }
        }
    }

    /// <summary>Adds the runs from one up to another that have the first's face.</summary>
    private void AddMerged(SKTextBlobBuilder builder, int first, int end)
    {
        var face = _runs[first].Face;
        var count = 0;
        for (var i = first; i != end; i = _runs[i].Next)
        {
            count += _runs[i].Face == face ? _runs[i].Count : 0;
        }

        var buffer = builder.AllocateRawPositionedRun(face.Font, count);
        var written = 0;
        for (var i = first; i != end; i = _runs[i].Next)
        {
            if (_runs[i].Face == face)
            {
                IdsOf(_runs[i]).CopyTo(buffer.Glyphs[written..]);
                PointsOf(_runs[i]).CopyTo(buffer.Positions[written..]);
                written += _runs[i].Count;
            }
        }
    }

    /// <summary>Where one of the fragments' runs went.</summary>
    private struct Home
    {
        public int Batch, Start;
        public bool IsDrawn;
    }

    private struct CachedBlob
    {
        public SKTextBlob? Blob;
        public ulong Hash;
    }
}

using QHtml.Images;
using QHtml.Images.Metafiles.Emf;
using QHtml.Resources;
using QHtml.Tests.Images.Samples;
using QHtml.Tests.Resources;
using SkiaSharp;
using static QHtml.Tests.Images.Samples.Emf;

namespace QHtml.Tests.Images.Metafiles;

public sealed class EmfTests
{
    private static Emf InRed => new Emf().Fill(Red);

    [Fact]
    public void Enlarging_keeps_edges_sharp() => Assert.Equal("..rr", InRed.Add(EmfRecord.Rectangle, 10, 0, 50, 50).Render(800).Row(9, 78, 82));

    [Theory]
    [InlineData(1, "r.")]
    [InlineData(2, "rr")]
    public void The_fill_mode_decides_overlaps(int mode, string expected) => Assert.Equal(expected, InRed.Add(EmfRecord.SetPolyFillMode, mode)
        .Add(EmfRecord.PolyPolygon, Bounds, 2, 6, 3, 3, 0, 0, 99, 0, 0, 99, 10, 10, 50, 10, 10, 50).Render().At(5, 5, 20, 20));

    [Theory]
    [InlineData(0x200, 20, '.')]
    [InlineData(0x100, 10, 'b')]
    [InlineData(0x000, 10, '.')]
    public void A_pen_has_its_cap(int style, int left, char corner)
    {
        var drawn = new Emf().GeometricPen(Blue, 20, style).Poly(EmfRecord.Polyline, 20, 50, 80, 50).Render();

        Assert.Equal((left, corner), (drawn.Ink.Left, drawn.At(11, 41)[0]));
    }

    [Theory]
    [InlineData(0x2000, "bb")]
    [InlineData(0x0000, "b.")]
    [InlineData(0x1000, "..")]
    public void A_pen_has_its_join(int style, string expected) =>
        Assert.Equal(expected, new Emf().GeometricPen(Blue, 40, style).Poly(EmfRecord.Polyline16, 30, 90, 30, 30, 90, 30).Render().At(17, 17, 11, 11));

    [Fact]
    public void Dashes_follow_the_style()
    {
        Assert.Equal("bbbbbb..bbbbbb..", Line(new Emf().GeometricPen(Blue, 2, 0x201)));
        Assert.Equal("bbb.bb...b..bbb.", Line(new Emf().GeometricPen(Blue, 2, 0x207, 3, 1, 2)));
        Assert.Matches(@"^.bb.ww.bb.ww", Line(new Emf().Pen(Blue, style: 2)));
        Assert.Matches(@"^.bb.\.\..bb.\.\.", Line(new Emf().Pen(Blue, style: 2).Add(EmfRecord.SetBkMode, 1)));

        static string Line(Emf file) => file.Add(EmfRecord.MoveToEx, 0, 5).Add(EmfRecord.LineTo, 99, 5).Render().Row(5, 0, 16);
    }

    [Fact]
    public void A_thin_pen_is_one_pixel_at_any_size()
    {
        var line = new Emf().Poly(EmfRecord.Polyline, 0, 50, 100, 50);

        Assert.All([25, 100, 400], size => Assert.InRange(Enumerable.Range(0, size).Sum(Column(line.Render(size))), 250, 260));

        static Func<int, int> Column(Rendering drawn) => y => drawn[10, y].Alpha;
    }

    [Theory]
    [InlineData(2, "wwwwrwwwwwwwr")]
    [InlineData(1, "....r.......r")]
    public void A_hatch_lies_on_the_background_where_that_is_opaque(int mode, string row) =>
        Assert.Equal(row, InRed.Brush(Red, style: 2, hatch: 1).Add(EmfRecord.SetBkMode, mode).Cover().Render().Row(0, 0, 13));

    [Fact]
    public void A_monochrome_pattern_takes_the_text_and_background_colours() => Assert.Equal(
        "bybyb", InRed.Use(EmfRecord.CreateMonoBrush, 2, Dibs.Halves).Add(EmfRecord.SetTextColor, Blue).Add(EmfRecord.SetBkColor, Yellow).Cover().Render().Row(0, 0, 5));

    [Theory]
    [InlineData(1, ".r..")]
    [InlineData(2, "r.rr")]
    public void Arcs_turn_the_way_that_is_set(int direction, string quarters) =>
        Assert.Equal(quarters, InRed.Add(EmfRecord.SetArcDirection, direction).Add(EmfRecord.Pie, 0, 0, 100, 100, 100, 50, 50, 0).Render().Quarters());

    [Fact]
    public void An_arc_that_ends_at_its_start_is_whole() => Assert.Equal("rrrr", InRed.Add(EmfRecord.Chord, 0, 0, 100, 100, 100, 50, 100, 50).Render().Quarters());

    [Fact]
    public void A_path_draws_nothing_until_it_is_painted()
    {
        var file = InRed.Add(EmfRecord.BeginPath).Add(EmfRecord.MoveToEx, 0, 0).Add(EmfRecord.LineTo, 100, 0).Poly(EmfRecord.PolyBezierTo, 100, 60, 0, 60, 0, 0)
            .Add(EmfRecord.Rectangle, 50, 60, 100, 100).Add(EmfRecord.EndPath);

        Assert.Equal("....", file.Render().Quarters());
        Assert.Equal("rr.r", file.Add(EmfRecord.FillPath, Bounds).Render().Quarters());
    }

    [Theory]
    [InlineData(1, "r...")]
    [InlineData(2, "rrr.")]
    [InlineData(3, ".rr.")]
    [InlineData(4, ".r..")]
    [InlineData(5, "r.r.")]
    public void A_region_is_combined_with_the_clip(int mode, string quarters) => Assert.Equal(
        quarters, InRed.Add(EmfRecord.IntersectClipRect, 0, 0, 100, 50).Add(EmfRecord.ExtSelectClipRgn, 48, mode, Region(0, 0, 50, 100)).Cover().Render().Quarters());

    [Fact]
    public void Clips_are_moved_and_reset_within_the_meta_region()
    {
        Assert.Equal(".r..", InRed.Add(EmfRecord.IntersectClipRect, 0, 0, 50, 50).Add(EmfRecord.OffsetClipRgn, 50, 0).Cover().Render().Quarters());
        Assert.Equal(".rrr", InRed.Add(EmfRecord.ExcludeClipRect, 0, 0, 50, 50).Add(EmfRecord.SetMetaRgn)
            .Add(EmfRecord.IntersectClipRect, 0, 0, 1, 1).Add(EmfRecord.ExtSelectClipRgn, 0, 5).Cover().Render().Quarters());
    }

    [Theory]
    [InlineData(-2)]
    [InlineData(1)]
    public void Restoring_brings_back_objects_clip_and_transform(int level) => Assert.Equal("rr.b", InRed.Add(EmfRecord.SaveDc).Brush(Blue)
        .Add(EmfRecord.SetWorldTransform, 1f, 0f, 0f, 1f, 50f, 50f).Add(EmfRecord.IntersectClipRect, 0, 0, 50, 50).Add(EmfRecord.SaveDc).Cover()
        .Add(EmfRecord.RestoreDc, level).Add(EmfRecord.Rectangle, 0, 0, 100, 50).Render().Quarters());

    [Theory]
    [InlineData(2, 20)]
    [InlineData(3, 10)]
    public void World_transforms_multiply_on_either_side(int mode, int left) => Assert.Equal(SKRectI.Create(left, 0, 20, 20), InRed
        .Add(EmfRecord.SetWorldTransform, 2f, 0f, 0f, 2f, 0f, 0f).Add(EmfRecord.ModifyWorldTransform, 1f, 0f, 0f, 1f, 10f, 0f, mode)
        .Add(EmfRecord.Rectangle, 0, 0, 10, 10).Render().Ink);

    [Theory]
    [InlineData(2, 127)]
    [InlineData(3, 1270)]
    [InlineData(4, 50)]
    [InlineData(5, 500)]
    [InlineData(6, 720)]
    public void Physical_modes_run_upwards_in_their_unit(int mode, int halfInch) =>
        Assert.Equal(new(0, 0, 48, 48), InRed.Add(EmfRecord.SetMapMode, mode).Add(EmfRecord.Rectangle, 0, 0, halfInch, -halfInch).Render().Ink);

    [Theory]
    [InlineData(1, 5, 5)]
    [InlineData(7, 20, 20)]
    [InlineData(8, 40, 20)]
    public void Extents_count_as_the_mode_allows(int mode, int width, int height) => Assert.Equal(new(0, 0, width, height), InRed.Add(EmfRecord.SetMapMode, mode)
        .Add(EmfRecord.SetWindowExtEx, 10, 10).Add(EmfRecord.SetViewportExtEx, 80, 40).Add(EmfRecord.Rectangle, 0, 0, 5, 5).Render().Ink);

    [Fact]
    public void An_EMF_plus_file_is_drawn_only_if_it_is_dual()
    {
        Assert.Equal("rrrr", WithHeader(flags: 1).Cover().Render().Quarters());
        Assert.EndsWith("EMF+ records", WithHeader(flags: 0).Cover().File().Decode().Omissions, StringComparison.Ordinal);
        Assert.Equal(ProblemKind.Unsupported, Assert.Throws<ContentException>(() => WithHeader(flags: 0).File().Decode()).Kind);

        static Emf WithHeader(int flags) => InRed.Add(EmfRecord.Comment, 32, "EMF+", Bytes.Words(0x4001, flags), 28, 16, Bounds);
    }

    [Fact]
    public void An_EMF_plus_file_that_only_claims_to_be_dual_is_refused()
    {
        const int FillRects = 0x400A;
        var file = InRed.Add(EmfRecord.Comment, 44, "EMF+", Bytes.Words(0x4001, 1), 28, 16, Bounds, Bytes.Words(FillRects, 0), 12, 0);

        Assert.Contains("only EMF+ records", Assert.Throws<ContentException>(() => file.File().Decode()).Message, StringComparison.Ordinal);
        Assert.Equal("rrrr", file.Cover().Render().Quarters());
    }

    [Fact]
    public void What_is_not_supported_is_reported_and_the_rest_is_drawn()
    {
        using var folder = new TempFolder();
        folder.Write("a.emf", InRed.Add(EmfRecord.ExtFloodFill, Bounds).Add((EmfRecord)200).Add(EmfRecord.Polygon, Bounds, int.MaxValue).Cover().File());

        var (picture, problem) = Picture.Load(Scopes.Trusted(folder.Root), "a.emf", null);

        Assert.Equal("rrrr", picture.Render().Quarters());
        Assert.Equal(new(ProblemKind.Unsupported, "'a.emf' is drawn without what is not supported: EMR_EXTFLOODFILL, record 0x00C8, a damaged EMR_POLYGON."), problem);
    }

    [Fact]
    public void A_small_file_cannot_ask_for_endless_work()
    {
        var file = InRed;
        for (var i = 0; i < 3000; i++)
        {
            file.Add(EmfRecord.ExcludeClipRect, i, 0, i + 1, 1).Add(EmfRecord.SaveDc).Add(EmfRecord.ExcludeClipRect, 0, 0, 1, 1).Cover().Add(EmfRecord.RestoreDc, -1);
        }

        Assert.Equal(ProblemKind.TooLarge, Assert.Throws<ContentException>(() => file.File().Decode()).Kind);
    }
}

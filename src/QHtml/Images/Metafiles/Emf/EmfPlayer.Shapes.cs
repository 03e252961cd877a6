using QHtml.Images.Metafiles.Gdi;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Emf;

// Lines, figures, paths and gradients.
internal sealed partial class EmfPlayer
{
    private bool TryDraw(EmfRecord type, ByteReader fields)
    {
        var are32Bit = type < EmfRecord.PolyBezier16;
        switch (type)
        {
            case EmfRecord.MoveToEx: Shapes.MoveTo(fields.Point32()); break;
            case EmfRecord.LineTo: Shapes.Continue([fields.Point32()], curves: false); break;
            case EmfRecord.Polyline or EmfRecord.Polyline16: Shapes.Polyline(Points(fields, are32Bit), curves: false); break;
            case EmfRecord.PolyBezier or EmfRecord.PolyBezier16: Shapes.Polyline(Points(fields, are32Bit), curves: true); break;
            case EmfRecord.PolylineTo or EmfRecord.PolylineTo16: Shapes.Continue(Points(fields, are32Bit), curves: false); break;
            case EmfRecord.PolyBezierTo or EmfRecord.PolyBezierTo16: Shapes.Continue(Points(fields, are32Bit), curves: true); break;
            case EmfRecord.Polygon or EmfRecord.Polygon16: Shapes.Polygons([Points(fields, are32Bit)], closed: true); break;
            case EmfRecord.PolyPolygon or EmfRecord.PolyPolygon16: Shapes.Polygons(Polygons(AfterBounds(fields), are32Bit), closed: true); break;
            case EmfRecord.PolyPolyline or EmfRecord.PolyPolyline16: Shapes.Polygons(Polygons(AfterBounds(fields), are32Bit), closed: false); break;
            case EmfRecord.PolyDraw or EmfRecord.PolyDraw16: PolyDraw(AfterBounds(fields), are32Bit); break;
            case EmfRecord.Rectangle: Shapes.Rectangle(fields.Rect32()); break;
            case EmfRecord.RoundRect: Shapes.Rectangle(fields.Rect32(), fields.Point32()); break;
            case EmfRecord.Ellipse: Shapes.Ellipse(fields.Rect32()); break;
            case EmfRecord.Arc: Shapes.Arc(fields.Rect32(), fields.Point32(), fields.Point32(), ArcEnd.Open); break;
            case EmfRecord.Chord: Shapes.Arc(fields.Rect32(), fields.Point32(), fields.Point32(), ArcEnd.Chord); break;
            case EmfRecord.Pie: Shapes.Arc(fields.Rect32(), fields.Point32(), fields.Point32(), ArcEnd.Pie); break;
            case EmfRecord.ArcTo: Shapes.ArcTo(fields.Rect32(), fields.Point32(), fields.Point32()); break;
            case EmfRecord.AngleArc: Shapes.AngleArc(fields.Point32(), fields.UInt32(), fields.Single(), fields.Single()); break;
            case EmfRecord.SetPixelV: Shapes.SetPixel(fields.Point32(), fields.UInt32()); break;
            case EmfRecord.GradientFill: FillGradient(AfterBounds(fields)); break;
            case EmfRecord.BeginPath: Shapes.BeginPath(); break;
            case EmfRecord.EndPath: Shapes.EndPath(); break;
            case EmfRecord.AbortPath: Shapes.TakePath().Dispose(); break;
            case EmfRecord.CloseFigure: Shapes.CloseFigure(); break;
            case EmfRecord.WidenPath: Shapes.WidenPath(); break;
            case EmfRecord.FillPath: Shapes.PaintPath(fills: true, strokes: false); break;
            case EmfRecord.StrokePath: Shapes.PaintPath(fills: false, strokes: true); break;
            case EmfRecord.StrokeAndFillPath: Shapes.PaintPath(fills: true, strokes: true); break;

            // Curves look the same flattened.
            case EmfRecord.FlattenPath: break;
            default: return false;
        }

        return true;
    }

    private static SKPoint[] Points(ByteReader fields, bool are32Bit)
    {
        fields.Skip(BoundsSize);
        return fields.Points(fields.UInt32(), are32Bit);
    }

    private static List<SKPoint[]> Polygons(ByteReader fields, bool are32Bit)
    {
        var (count, _) = (fields.UInt32(), fields.UInt32());
        var counts = new ByteReader(fields.Bytes(count * 4L));
        var polygons = new List<SKPoint[]>();
        while (counts.Remaining > 0)
        {
            polygons.Add(fields.Points(counts.UInt32(), are32Bit));
        }

        return polygons;
    }

    private void PolyDraw(ByteReader fields, bool are32Bit)
    {
        var points = fields.Points(fields.UInt32(), are32Bit);
        Shapes.PolyDraw(points, fields.Bytes(points.Length));
    }

    private void FillGradient(ByteReader fields)
    {
        const int Horizontal = 0, Triangles = 2, VertexSize = 16;
        var (vertexCount, shapeCount, mode) = (fields.UInt32(), fields.UInt32(), fields.UInt32());
        var vertices = new ByteReader(fields.Bytes(vertexCount * (long)VertexSize));
        var corners = mode == Triangles ? 3 : 2;
        for (var shape = 0; shape < shapeCount; shape++)
        {
            var (points, colors) = (new SKPoint[corners], new SKColor[corners]);
            for (var i = 0; i < corners; i++)
            {
                var vertex = vertices.At(fields.UInt32() * (long)VertexSize);
                points[i] = vertex.Point32();
                colors[i] = new((byte)(vertex.UInt16() >> 8), (byte)(vertex.UInt16() >> 8), (byte)(vertex.UInt16() >> 8));
            }

            if (mode == Triangles)
            {
                FillTriangle(Device.Matrix.MapPoints(points), colors);
                continue;
            }

            SKPoint end = mode == Horizontal ? new(points[1].X, points[0].Y) : new(points[0].X, points[1].Y);
            using var area = Device.Shape(new SKRect(points[0].X, points[0].Y, points[1].X, points[1].Y));
            using var shader = SKShader.CreateLinearGradient(Device.Matrix.MapPoint(points[0]), Device.Matrix.MapPoint(end), colors, SKShaderTileMode.Clamp);
            using var paint = new SKPaint { Shader = shader };
            Device.Fill(area, paint, RasterOp.Copy);
        }
    }

    private void FillTriangle(SKPoint[] points, SKColor[] colors)
    {
        using var outline = new SKPath();
        outline.AddPoly(points);

        // SVG and PDF get no shaded triangles from Skia, so the mean colour lies beneath.
        using var paint = new SKPaint { Color = new(Mean(color => color.Red), Mean(color => color.Green), Mean(color => color.Blue)) };
        Device.Fill(outline, paint, RasterOp.Copy);
        Recording.Work.Cover(outline.Bounds, DrawingWork.Shaded);
        using var mesh = SKVertices.CreateCopy(SKVertexMode.Triangles, points, colors);
        Device.Begin(outline.Bounds, points.Length, RasterOp.Copy).DrawVertices(mesh, SKBlendMode.Dst, paint);

        byte Mean(Func<SKColor, int> channel) => (byte)colors.Average(channel);
    }
}

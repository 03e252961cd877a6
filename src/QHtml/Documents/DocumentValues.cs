using System.Collections;
using System.Collections.Specialized;
using QHtml.Building;
using QHtml.CompilerServices;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Values;
using SkiaSharp;

namespace QHtml.Documents;

/// <summary>Does for a run-time document what a generated class's code does, and reports what the compiler would have.</summary>
internal sealed class DocumentValues
{
    private readonly DocumentReader _reader;
    private readonly DocumentConditions _conditions;
    private readonly DocumentLocals _locals;
    private readonly Dictionary<string, LineMap> _lines = new(ReferenceEqualityComparer.Instance);
    private ValueWriter _writer = null!;
    private QHtmlTheme _theme = QHtmlTheme.Light;

    public DocumentValues(BoundDocument bound, SlotStore store)
    {
        Bound = bound;
        _reader = new DocumentReader(bound.Parameters, store);
        _conditions = new DocumentConditions(_reader);
        _locals = new DocumentLocals(_reader);
    }

    public BoundDocument Bound { get; set; }

    public bool ShowsPlaceholders { get => _reader.ShowsPlaceholders; set => _reader.ShowsPlaceholders = value; }

    private static object Placeholder => DocumentReader.Placeholder;

    /// <summary>False where nothing changes.</summary>
    public bool Set(string name, object? value) => _reader.Set(name, value);

    public void Write(ValueWriter writer, QHtmlTheme theme)
    {
        _writer = writer;
        _theme = theme;
        _reader.Start();
        Write(Bound.Bindings);
    }

    public void ReportTo(Problems problems)
    {
        foreach (var (start, message) in _reader.Problems)
        {
            var (file, span) = Bound.Sources.Locate(new SourceSpan(start, 0));
            var text = file?.Text ?? Bound.Sources.Own.Text;
            var lines = _lines.GetValueOrDefault(text) ?? (_lines[text] = new LineMap(text));
            var (line, column) = lines.Locate(span.Start);
            problems.Add(new(Problems.BadValue, QHtmlSeverity.Warning, message, line + 1, column + 1) { File = file?.Name });
        }
    }

    private static IEnumerable ItemsOf(object? source, bool isObserved) => source switch
    {
        IList list and INotifyCollectionChanged when isObserved => ObservedItems.ByIndex(() => list.Count, index => list[index]),
        IEnumerable items => items,
        _ => source == Placeholder ? new[] { Placeholder } : [],
    };

    private void Write(IReadOnlyList<SlotBinding> bindings)
    {
        StackGuard.Require();
        for (var i = 0; i < bindings.Count; i++)
        {
            switch (bindings[i])
            {
                case ValueBinding value: WriteValue(value); break;
                case StringBinding text: WriteString(text); break;
                case LocalBinding local: _reader.Locals[local.Local] = _locals.ValueOf(local.Local, _writer); break;
                case GroupBinding group: Write(group.Body); break;
                case IfBinding condition: WriteIf(condition); break;
                case LoopBinding loop: WriteLoop(loop); break;
            }
        }
    }

    private void WriteValue(ValueBinding binding)
    {
        var (slot, hole, value) = (binding.Slot, binding.Hole, _reader.Read(binding.Hole));
        _writer.Clear(slot);
        switch (binding.Type, value)
        {
            case (SlotType.Content, Dictionary<string, object?> or List<object?>):
                _reader.Mismatch(hole, "text, but an object or a list");
                break;
            case (SlotType.Content, not null): _writer.Content<object>(slot, _reader.Shown(hole, value), hole.Format); break;
            case (SlotType.Color, SKColor color): _writer.Color(slot, color); break;
            case (SlotType.Color, string text) when ColorParser.TryParse(text, out var color):
                _writer.Color(slot, color.Kind == ValueKind.SystemColor ? _theme[color.SystemColor] : new SKColor(color.Argb));
                break;
            case (SlotType.Number, not null) when BoxedNumber.TryRead(DeclaredTypes.Guess(value), out var number):
                _writer.Number(slot, number);
                break;
            case (SlotType.Direction, not null) when Directions.Of(value) is { } direction: _writer.WriteDirection(slot, direction); break;
            case (SlotType.Picture, string file): _writer.Picture(slot, file); break;
            case (SlotType.Picture, SKImage image): _writer.Picture(slot, image); break;
            case (SlotType.Picture, byte[] bytes): _writer.Picture(slot, bytes); break;
            case (SlotType.Picture, ReadOnlyMemory<byte> bytes): _writer.Picture(slot, bytes); break;
            case (SlotType.Picture, Memory<byte> bytes): _writer.Picture(slot, bytes); break;
            case (SlotType.Picture, SKBitmap bitmap): _writer.Picture(slot, bitmap); break;
            case (SlotType.Picture, SKPicture drawing): _writer.Picture(slot, drawing); break;
            case (_, not null) when value != Placeholder:
                var wanted = binding.Type switch
                {
                    SlotType.Color => "a colour",
                    SlotType.Number => "a number",
                    SlotType.Direction => "a direction, such as 'ltr' or 'rtl'",
                    _ => "a picture or its name",
                };
                _reader.Mismatch(hole, wanted);
                break;
        }
    }

    private void WriteString(StringBinding binding)
    {
        _locals.Join(binding.Parts, _writer);
        _writer.EndString(binding.Slot);
    }

    private void WriteIf(IfBinding binding)
    {
        foreach (var branch in binding.Branches)
        {
            if (branch.Test is not null)
            {
                _writer.Test(branch.Slot, _conditions.Holds(branch.Test));
            }

            if (branch.Test is null || _writer.Passed(branch.Slot))
            {
                Write(branch.Body);
                return;
            }
        }
    }

    private void WriteLoop(LoopBinding binding)
    {
        var source = _reader.Read(binding.Source);
        if (source is not (null or IEnumerable) && source != Placeholder)
        {
            _reader.Mismatch(binding.Source, "a list");
        }

        _writer.BeginLoop(binding.Slot, binding.ItemSlotCount);
        foreach (var entry in ItemsOf(source, binding.Source.IsObserved))
        {
            var item = DeclaredTypes.Convert(JsonValues.Unwrap(entry), binding.Item.Type?.Text ?? "object");
            _reader.Watch(binding.Source, item);
            _writer.NextItem(item);
            _reader.Items.Add(item);
            Write(binding.Body);
            _reader.Items.RemoveAt(_reader.Items.Count - 1);
        }

        _writer.EndLoop();
    }
}

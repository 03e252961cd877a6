using System.Collections;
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
    private const int MostSteps = 5_000_000;

    private static readonly object Placeholder = new();

    private readonly string _markup;
    private readonly Dictionary<string, Parameter> _parameters = [];
    private readonly Dictionary<string, object?> _values = [];
    private readonly List<object?> _items = [];
    private readonly Dictionary<int, string> _problems = [];
    private LineMap? _lines;
    private ValueWriter _writer = null!;
    private QHtmlTheme _theme = QHtmlTheme.Light;
    private int _steps;

    public DocumentValues(BoundDocument bound, string markup)
    {
        Bindings = bound.Bindings;
        _markup = markup;
        foreach (var parameter in bound.Parameters)
        {
            _parameters[parameter.Name] = parameter;
            if (parameter.Default is { } value)
            {
                _values[parameter.Name] = value is uint argb ? new SKColor(argb) : DeclaredTypes.Convert(value, parameter.Type?.Text);
            }
        }
    }

    public IReadOnlyList<SlotBinding> Bindings { get; set; }

    public bool ShowsPlaceholders { get; set; }

    /// <summary>False where nothing changes. JSON and dictionaries in camel case find a PARAM in Pascal case.</summary>
    public bool Set(string name, object? value)
    {
        var parameter = _parameters.GetValueOrDefault(name)
            ?? _parameters.Values.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (parameter is null)
        {
            return false;
        }

        value = DeclaredTypes.Convert(JsonValues.Unwrap(value), parameter.Type?.Text);
        var changed = !_values.TryGetValue(parameter.Name, out var old) || !SameValue.Test(old, value);
        _values[parameter.Name] = value;
        return changed;
    }

    public void Write(ValueWriter writer, QHtmlTheme theme)
    {
        (_writer, _theme, _steps) = (writer, theme, 0);
        _problems.Clear();
        _items.Clear();
        Write(Bindings);
    }

    public void ReportTo(Problems problems)
    {
        foreach (var (start, message) in _problems)
        {
            var (line, column) = (_lines ??= new LineMap(_markup)).Locate(start);
            problems.Add(new QHtmlDiagnostic(Problems.BadValue, QHtmlSeverity.Warning, message, line + 1, column + 1));
        }
    }

    private static string NameOf(Hole hole) => string.Join('.', hole.Path.Select(step => step.Name));

    private void Write(IReadOnlyList<SlotBinding> bindings)
    {
        StackGuard.Require();
        for (var i = 0; i < bindings.Count; i++)
        {
            switch (bindings[i])
            {
                case ValueBinding value: WriteValue(value); break;
                case StringBinding text: WriteString(text); break;
                case IfBinding condition: WriteIf(condition); break;
                case LoopBinding loop: WriteLoop(loop); break;
            }
        }
    }

    private void WriteValue(ValueBinding binding)
    {
        var (slot, hole, value) = (binding.Slot, binding.Hole, Read(binding.Hole));
        _writer.Clear(slot);
        switch (binding.Type, value)
        {
            case (SlotType.Content, Dictionary<string, object?> or List<object?>): Mismatch(hole, "text, but an object or a list"); break;
            case (SlotType.Content, not null): _writer.Content<object>(slot, Shown(hole, value), value == Placeholder ? null : hole.Format); break;
            case (SlotType.Color, SKColor color): _writer.Color(slot, color); break;
            case (SlotType.Color, string text) when ColorParser.TryParse(text, out var color):
                _writer.Color(slot, color.Kind == ValueKind.SystemColor ? _theme[color.SystemColor] : new SKColor(color.Argb));
                break;
            case (SlotType.Number, not null) when BoxedNumber.TryRead(value, out var number): _writer.Number(slot, number); break;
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
                    _ => "a picture or its name",
                };
                Mismatch(hole, wanted);
                break;
        }
    }

    private void WriteString(StringBinding binding)
    {
        _writer.BeginString();
        foreach (var (text, hole) in binding.Parts)
        {
            if (hole is null)
            {
                _writer.Append(text ?? "");
            }
            else if (Read(hole) is { } value)
            {
                _writer.Append<object>(Shown(hole, value), hole.Format);
            }
        }

        _writer.EndString(binding.Slot);
    }

    private void WriteIf(IfBinding binding)
    {
        foreach (var branch in binding.Branches)
        {
            if (branch.Test is not null)
            {
                _writer.Test(branch.Slot, branch.Negated != (Read(branch.Test) is { } value && ValueWriter.IsTrue(value)));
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
        var source = Read(binding.Source);
        if (source is not (null or IEnumerable) && source != Placeholder)
        {
            Mismatch(binding.Source, "a list");
        }

        _writer.BeginLoop(binding.Slot, binding.ItemSlotCount);
        foreach (var entry in source == Placeholder ? new[] { Placeholder } : source as IEnumerable ?? Array.Empty<object>())
        {
            var item = DeclaredTypes.Convert(JsonValues.Unwrap(entry), binding.Item.Type?.Text ?? "object");
            _writer.NextItem(item);
            _items.Add(item);
            Write(binding.Body);
            _items.RemoveAt(_items.Count - 1);
        }

        _writer.EndLoop();
    }

    private static object Shown(Hole hole, object value) => value == Placeholder ? NameOf(hole) : DeclaredTypes.ForFormat(value, hole.Format);

    private object? Read(Hole hole)
    {
        _steps += hole.Path.Count;
        if (_steps > MostSteps)
        {
            throw new LimitException("The document's loops read more values than the limit of 5,000,000.");
        }

        var value = hole.LoopDepth > 0 ? _items[hole.LoopDepth - 1] : ReadParameter(hole.Path[0].Name);
        for (var i = 1; i < hole.Path.Count && value is not null && value != Placeholder; i++)
        {
            if (!Members.TryRead(value, hole.Path[i].Name, out value))
            {
                _problems.TryAdd(hole.Path[i].Span.Start, $"The value of '{hole.Path[i - 1].Name}' has no member '{hole.Path[i].Name}'.");
            }
        }

        return value;
    }

    private object? ReadParameter(string name)
    {
        if (_values.TryGetValue(name, out var value) || ShowsPlaceholders)
        {
            return _values.ContainsKey(name) ? value : Placeholder;
        }

        _problems.TryAdd(_parameters.GetValueOrDefault(name)?.NameSpan.Start ?? 0, $"The PARAM '{name}' has been given no value.");
        return null;
    }

    private void Mismatch(Hole hole, string wanted) => _problems.TryAdd(hole.Span.Start, $"The value of '{NameOf(hole)}' is not {wanted}.");
}

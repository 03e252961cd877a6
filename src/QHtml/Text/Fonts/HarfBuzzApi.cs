using System.Runtime.InteropServices;

namespace QHtml.Text.Fonts;

/// <summary>The functions for variations and subsets, which HarfBuzzSharp's native library exports and its classes leave out.</summary>
internal static unsafe partial class HarfBuzzApi
{
    private const string Library = "libHarfBuzzSharp";

    [Flags]
    public enum SubsetOptions : uint
    {
        NoHinting = 0x1,
        RetainGlyphIds = 0x2,
        KeepMissingGlyphOutline = 0x40,
        NoLayoutClosure = 0x200,
    }

    public enum SubsetSet
    {
        Glyphs = 0,
        Characters = 1,
        DroppedTables = 3,
    }

    [LibraryImport(Library, EntryPoint = "hb_ot_var_get_axis_infos")]
    public static partial uint GetAxes(nint face, uint start, uint* count, Axis* axes);

    [LibraryImport(Library, EntryPoint = "hb_font_get_var_coords_design")]
    public static partial float* GetCoordinates(nint font, uint* count);

    [LibraryImport(Library, EntryPoint = "hb_font_set_var_coords_design")]
    public static partial void SetCoordinates(nint font, float* coordinates, uint count);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_create_or_fail")]
    public static partial nint CreateSubsetInput();

    [LibraryImport(Library, EntryPoint = "hb_subset_input_destroy")]
    public static partial void DestroySubsetInput(nint input);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_set")]
    public static partial nint GetSet(nint input, SubsetSet which);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_set_flags")]
    public static partial void SetOptions(nint input, SubsetOptions options);

    [LibraryImport(Library, EntryPoint = "hb_subset_input_pin_axis_location")]
    public static partial int PinAxis(nint input, nint face, uint tag, float value);

    [LibraryImport(Library, EntryPoint = "hb_subset_or_fail")]
    public static partial nint Subset(nint face, nint input);

    [LibraryImport(Library, EntryPoint = "hb_set_add")]
    public static partial void Add(nint set, uint value);

    [LibraryImport(Library, EntryPoint = "hb_set_invert")]
    public static partial void Invert(nint set);

    [LibraryImport(Library, EntryPoint = "hb_face_reference_blob")]
    public static partial nint ReferenceBlob(nint face);

    [LibraryImport(Library, EntryPoint = "hb_face_destroy")]
    public static partial void DestroyFace(nint face);

    [LibraryImport(Library, EntryPoint = "hb_blob_get_data")]
    public static partial byte* GetData(nint blob, uint* length);

    [LibraryImport(Library, EntryPoint = "hb_blob_destroy")]
    public static partial void DestroyBlob(nint blob);

    /// <summary>HarfBuzz's <c>hb_ot_var_axis_info_t</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Axis
    {
        public uint Index;
        public uint Tag;
        public uint NameId;
        public uint Flags;
        public float Least;
        public float Default;
        public float Most;
        public uint Reserved;
    }
}

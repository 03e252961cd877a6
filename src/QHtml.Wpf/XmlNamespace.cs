using System.Windows.Markup;

// WPF's own XML namespace, so that XAML needs no prefix. Every name here starts with QHtml and cannot clash.
[assembly: XmlnsDefinition("http://schemas.microsoft.com/winfx/2006/xaml/presentation", "QHtml.Wpf")]

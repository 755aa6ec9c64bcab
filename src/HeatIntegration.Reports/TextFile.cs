using System.Text;
using HeatIntegration.Files;

namespace HeatIntegration.Reports;

internal static class TextFile
{
    /// <summary>Writes UTF-8 without a byte order mark, whole or not at all.</summary>
    public static void Write(string path, string text) => OutputFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}

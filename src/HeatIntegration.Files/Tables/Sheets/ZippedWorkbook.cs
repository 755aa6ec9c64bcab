using System.IO.Compression;
using System.Xml;
using ClosedXML.Excel;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Looks inside an xlsx file before it is read: its kind, its unpacked size, and formulas that were saved without their values.</summary>
internal static class ZippedWorkbook
{
    private const int MostBytesCalculated = 4 * Limits.Megabyte;

    /// <summary>The formula parser recurses, so a long formula could overflow the stack.</summary>
    private const int LongestCalculated = 500;

    private const string Uncalculated = "The workbook has formulas that were saved without their values and cannot be worked out here. Open it in a spreadsheet program and save it again.";

    public static MemoryStream Prepare(MemoryStream content, Findings findings)
    {
        using var archive = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
        RequireXlsx(archive);

        // No entry unpacks to more than its stated length, so the sum can be trusted.
        double size = archive.Entries.Sum(entry => Math.Abs((double)entry.Length));
        if (size > Limits.UnpackedBytes)
        {
            throw new InputFileException(Invariant($"The workbook unpacks to more than the limit of {Limits.UnpackedBytes / Limits.Megabyte} MB. Copy the stream table to a new workbook, or save it as CSV."));
        }

        var formulas = SheetsWithFormulas(archive).Select(InspectFormulas).ToList();
        content.Position = 0;
        if (!formulas.Exists(found => found.LackValues))
        {
            return content;
        }

        findings.Warn("", "The workbook has formulas that were saved without their values. They were worked out on reading.");
        return size <= MostBytesCalculated && formulas.Max(found => found.Longest) <= LongestCalculated ? Calculate(content) : throw new InputFileException(Uncalculated);
    }

    private static void RequireXlsx(ZipArchive archive)
    {
        if (Has("workbook.bin"))
        {
            throw new InputFileException("This is a binary workbook (xlsb), which cannot be read. Save it as xlsx.");
        }

        if (!Has("workbook.xml"))
        {
            throw new InputFileException("This is a zip archive or a document of another kind, such as ods. Save the stream table as xlsx or CSV.");
        }

        bool Has(string name) => archive.Entries.Any(entry => entry.FullName.EndsWith(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Counts closing tags without parsing, which is quick enough to refuse too many rows or cells at once.</summary>
    private static List<ZipArchiveEntry> SheetsWithFormulas(ZipArchive archive)
    {
        const int Kept = 3;
        (long rows, long cells) = (0, 0);
        byte[] block = new byte[1 << 16];
        List<ZipArchiveEntry> found = [];
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.FullName.Contains("sheets", StringComparison.OrdinalIgnoreCase) && entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using Stream part = entry.Open();
            bool hasFormulas = false;

            // The end of each block is kept in front of the next, so that no tag is cut in two.
            for (int count; (count = part.Read(block.AsSpan(Kept))) > 0; block.AsSpan(count, Kept).CopyTo(block))
            {
                Span<byte> text = block.AsSpan(0, Kept + count);
                Limits.RequireRows(rows += text.Count("row>"u8));
                Limits.RequireCells(cells += text[1..].Count("/c>"u8));
                hasFormulas |= text.IndexOf("f>"u8) >= 0;
            }

            found.AddRange(hasFormulas ? [entry] : []);
        }

        return found;
    }

    private static (bool LackValues, int Longest) InspectFormulas(ZipArchiveEntry entry)
    {
        (bool lackValues, int longest, bool awaitsValue, bool mayBeEmpty, string element) = (false, 0, false, false, "");
        using Stream part = entry.Open();
        using var xml = XmlReader.Create(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                mayBeEmpty = element == "c" ? xml.GetAttribute("t") == "str" : mayBeEmpty;
                awaitsValue = element == "f" || (awaitsValue && !(element == "v" && mayBeEmpty));
            }
            else if (xml.NodeType == XmlNodeType.Text)
            {
                longest = element == "f" ? Math.Max(longest, xml.Value.Length) : longest;
                awaitsValue &= element == "f";
            }
            else if (xml.NodeType == XmlNodeType.EndElement && xml.LocalName == "c")
            {
                lackValues |= awaitsValue;
            }
        }

        return (lackValues, longest);
    }

    private static MemoryStream Calculate(MemoryStream content)
    {
        try
        {
            using var workbook = new XLWorkbook(content);
            foreach (IXLCell cell in workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)).ToList())
            {
                cell.InvalidateFormula();
                cell.SetValue(cell.Value);
            }

            var calculated = new MemoryStream();
            workbook.SaveAs(calculated);
            return new(calculated.ToArray());
        }
        catch (Exception error)
        {
            throw new InputFileException(Uncalculated, error);
        }
    }
}

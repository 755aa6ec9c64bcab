using System.IO.Compression;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Looks inside an xlsx file before it is read: its kind, its size, and cells whose values would be lost.</summary>
internal static class ZippedWorkbook
{
    private static ReadOnlySpan<byte> ErrorType => "t=\"e\""u8;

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

        var sheets = Survey(archive);
        MemoryStream prepared = Formulas.WithValues(content, sheets.Where(sheet => sheet.HasFormulas).Select(sheet => sheet.Entry), size, findings);
        List<string> faulty = [.. sheets.Where(sheet => sheet.HasErrors || prepared != content).Select(sheet => sheet.Entry.FullName)];
        prepared = faulty.Count > 0 ? WithErrorsAsText(prepared, faulty) : prepared;
        prepared.Position = 0;
        return prepared;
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
    private static List<(ZipArchiveEntry Entry, bool HasFormulas, bool HasErrors)> Survey(ZipArchive archive)
    {
        const int Kept = 4;
        (long rows, long cells) = (0, 0);
        byte[] block = new byte[1 << 16];
        List<(ZipArchiveEntry, bool, bool)> found = [];
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.FullName.Contains("sheets", StringComparison.OrdinalIgnoreCase) && entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using Stream part = entry.Open();
            (bool hasFormulas, bool hasErrors) = (false, false);

            // The end of each block is kept in front of the next, so that no tag is cut in two.
            for (int count; (count = part.Read(block.AsSpan(Kept))) > 0; block.AsSpan(count, Kept).CopyTo(block))
            {
                Span<byte> text = block.AsSpan(0, Kept + count);
                Limits.RequireRows(rows += text[1..].Count("row>"u8));
                Limits.RequireCells(cells += text[2..].Count("/c>"u8));
                hasFormulas |= text.IndexOf("f>"u8) >= 0;
                hasErrors |= text.IndexOf(ErrorType) >= 0;
            }

            found.Add((entry, hasFormulas, hasErrors));
        }

        return found;
    }

    /// <summary>ExcelDataReader gives an error value as a blank, but the text of any cell that is typed as a number and is none.</summary>
    private static MemoryStream WithErrorsAsText(MemoryStream content, List<string> sheets)
    {
        var copy = new MemoryStream();
        content.WriteTo(copy);
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in sheets.Select(archive.GetEntry).OfType<ZipArchiveEntry>())
            {
                using Stream part = entry.Open();
                byte[] xml = new byte[part.Length];
                part.ReadExactly(xml);
                for (Span<byte> rest = xml; rest.IndexOf(ErrorType) is >= 0 and int at; rest = rest[at..])
                {
                    "t=\"n\""u8.CopyTo(rest[at..]);
                }

                part.Position = 0;
                part.Write(xml);
            }
        }

        return copy;
    }
}

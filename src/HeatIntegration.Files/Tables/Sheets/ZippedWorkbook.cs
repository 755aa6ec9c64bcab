using System.IO.Compression;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Looks inside an xlsx file before it is read: its kind, its size, and cells whose values would be lost.</summary>
internal static class ZippedWorkbook
{
    /// <summary>
    /// What ExcelDataReader would lose, each with a spelling of the same length that it keeps. It gives the newer error values as blanks,
    /// but the text of a number that is none; and it knows a hidden row only as Excel marks it, not as LibreOffice does.
    /// </summary>
    private static readonly (byte[] Lost, byte[] Kept)[] Respellings =
    [
        ([.. "t=\"e\""u8], [.. "t=\"n\""u8]),
        ([.. "hidden=\"true\""u8], [.. "hidden=\"1\"   "u8]),
    ];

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
        List<string> faulty =
            [.. sheets.Where(sheet => sheet.NeedsRespelling || prepared != content).Select(sheet => sheet.Entry.FullName)];
        prepared = faulty.Count > 0 ? Respelt(prepared, faulty) : prepared;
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
    private static List<(ZipArchiveEntry Entry, bool HasFormulas, bool NeedsRespelling)> Survey(ZipArchive archive)
    {
        const int Kept = 16;
        (long rows, long cells) = (0, 0);
        byte[] block = new byte[1 << 16];
        List<(ZipArchiveEntry, bool, bool)> found = [];
        foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.FullName.Contains("sheets", StringComparison.OrdinalIgnoreCase) && entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
        {
            using Stream part = entry.Open();
            (bool hasFormulas, bool needsRespelling) = (false, false);

            // The end of each block is kept in front of the next, so that no tag is cut in two.
            for (int count; (count = part.Read(block.AsSpan(Kept))) > 0; block.AsSpan(count, Kept).CopyTo(block))
            {
                Span<byte> text = block.AsSpan(0, Kept + count);
                Limits.RequireRows(rows += text[(Kept - 3)..].Count("row>"u8));
                Limits.RequireCells(cells += text[(Kept - 2)..].Count("/c>"u8));
                hasFormulas |= text.IndexOf("f>"u8) >= 0;
                foreach ((byte[] lost, _) in Respellings)
                {
                    needsRespelling |= text.IndexOf(lost) >= 0;
                }
            }

            found.Add((entry, hasFormulas, needsRespelling));
        }

        return found;
    }

    private static MemoryStream Respelt(MemoryStream content, List<string> sheets)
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
                foreach ((byte[] lost, byte[] kept) in Respellings)
                {
                    for (Span<byte> rest = xml; rest.IndexOf(lost) is >= 0 and int at; rest = rest[at..])
                    {
                        kept.CopyTo(rest[at..]);
                    }
                }

                part.Position = 0;
                part.Write(xml);
            }
        }

        return copy;
    }
}

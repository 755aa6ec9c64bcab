using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Keeps the sheets that the user named.</summary>
internal static class SheetChooser
{
    public static List<Sheet> Choose(List<Sheet> sheets, IReadOnlyList<string> names)
    {
        foreach (string name in names)
        {
            string wanted = new Cell(name).Text;
            Sheet? named = sheets.Find(sheet => wanted.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase));
            if (named is null)
            {
                string listed = Findings.List(sheets.Select(sheet => sheet.Name!));
                throw new InputFileException(
                    $"There is no sheet {Findings.Quote(name)}. Give --sheet (ReadOptions.WithSheet) one of {listed}.");
            }

            named.IsChosen = true;
        }

        return names.Count == 0 ? sheets : sheets.FindAll(sheet => sheet.IsChosen);
    }
}

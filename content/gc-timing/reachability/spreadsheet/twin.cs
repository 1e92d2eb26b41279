#:property PublishAot=false

var sheet = OpenCopyAndClose();
GC.Collect();
Console.WriteLine($"cycle, one cell on the clipboard: alive = {sheet.IsAlive}");

Clipboard.Copied = null;
GC.Collect();
Console.WriteLine($"cycle, and nothing else:          alive = {sheet.IsAlive}");

static WeakReference OpenCopyAndClose()
{
    var sheet = new Sheet();
    sheet.Cells.Add(new Cell(sheet, "Rent"));
    Clipboard.Copied = sheet.Cells[0];
    return new WeakReference(sheet);
}

class Sheet
{
    public List<Cell> Cells { get; } = [];
}

record Cell(Sheet Sheet, string Text);

static class Clipboard
{
    public static Cell? Copied;
}

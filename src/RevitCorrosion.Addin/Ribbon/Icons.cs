#if WPF
using System.Windows;
using System.Windows.Media;
using System.Windows.Media.Imaging;

namespace RevitCorrosion.Addin.Ribbon;

internal static class Icons
{
    /// <summary>Null if it cannot be drawn: a button without its icon still works.</summary>
    public static ImageSource? Draw(CommandButton button, int pixels)
    {
        try
        {
            var picture = new DrawingVisual();
            using (var canvas = picture.RenderOpen())
            {
                var pen = new Pen(Brushes.White, 2.2)
                {
                    StartLineCap = PenLineCap.Round,
                    EndLineCap = PenLineCap.Round,
                    LineJoin = PenLineJoin.Round,
                };
                canvas.PushTransform(new ScaleTransform(pixels / 32.0, pixels / 32.0));
                canvas.DrawRoundedRectangle(
                    new SolidColorBrush(
                        System.Windows.Media.Color.FromRgb(button.Colour.Red, button.Colour.Green, button.Colour.Blue)
                    ),
                    null,
                    new Rect(0, 0, 32, 32),
                    5,
                    5
                );
                canvas.DrawGeometry(null, pen, Geometry.Parse(button.Icon));
            }

            var bitmap = new RenderTargetBitmap(pixels, pixels, 96, 96, PixelFormats.Pbgra32);
            bitmap.Render(picture);
            bitmap.Freeze();
            return bitmap;
        }
        catch (Exception error)
        {
            Host.ErrorLog.Write(nameof(Icons), error);
            return null;
        }
    }
}
#endif

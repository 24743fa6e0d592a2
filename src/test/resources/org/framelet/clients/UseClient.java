import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.RestorationApi;
import org.openapitools.client.api.TransformsApi;
import org.openapitools.client.model.Blur;
import org.openapitools.client.model.BoxBlur;
import org.openapitools.client.model.CataloguePresetsInner;
import org.openapitools.client.model.Coefficients;
import org.openapitools.client.model.PolynomialSplineFrame;

/** Uses the generated Java client, with the arguments and results of use_client.py. */
public final class UseClient {
    private UseClient() {}

    public static void main(String[] arguments) throws Exception {
        File picture = new File(arguments[1]);
        ApiClient client = new ApiClient();
        System.out.println(client.getBasePath());
        client.setBasePath(arguments[0]).setTempFolderPath(arguments[2]).setReadTimeout(0);
        TransformsApi transforms = new TransformsApi(client);

        Blur blur = new Blur(new BoxBlur().type(BoxBlur.TypeEnum.BOX).size(3));
        File restored = new RestorationApi(client)
                .restore(picture)
                .quality("fast")
                .blur(blur)
                .execute();
        Files.move(restored.toPath(), Path.of(arguments[2], "restored"));
        CataloguePresetsInner preset =
                transforms.frames().execute().getPresets().get(0);
        PolynomialSplineFrame frame = preset.getFrame().getPolynomialSplineFrame();
        System.out.println(preset.getName() + " " + frame.getFamily());
        Coefficients coefficients =
                transforms.analyze(picture).frame(preset.getName()).levels(2).execute();
        System.out.println(coefficients.getBands().size());
        File synthesized = transforms.synthesize(coefficients.format("png")).execute();
        Files.move(synthesized.toPath(), Path.of(arguments[2], "synthesized"));
    }
}

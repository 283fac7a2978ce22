package dev.cutaway.internal.renderer.core.html.forms;

import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.blob.File;
import java.util.ArrayList;
import java.util.List;

/** A <a href="https://html.spec.whatwg.org/#the-datatransfer-interface">store of files</a>, by which a script fills a file input. Nothing is dragged or pasted, so it holds no text. */
@WebInterface("DataTransfer")
final class DataTransfer extends PlatformObject {
    private final Items items = new Items();
    private final FileList files =
            new FileList(() -> items.items().stream().map(Item::getAsFile).toList());

    @Constructor
    DataTransfer() {}

    @Getter
    Items items() {
        return items;
    }

    @Getter
    FileList files() {
        return files;
    }

    @WebInterface("DataTransferItemList")
    static final class Items extends PlatformObject implements IndexedProperties {
        private final List<Item> items = new ArrayList<>();

        @Override
        public List<Item> items() {
            return items;
        }

        @Getter
        int length() {
            return items.size();
        }

        @Operation
        Item add(File file) {
            Item item = new Item(file);
            items.add(item);
            return item;
        }

        @Operation
        void remove(long index) {
            if (index < items.size()) {
                items.remove((int) index);
            }
        }

        @Operation
        void clear() {
            items.clear();
        }
    }

    @WebInterface("DataTransferItem")
    static final class Item extends PlatformObject {
        private final File file;

        Item(File file) {
            this.file = file;
        }

        @Getter
        String kind() {
            return "file";
        }

        @Getter
        String type() {
            return file.type();
        }

        @Operation
        File getAsFile() {
            return file;
        }
    }
}
